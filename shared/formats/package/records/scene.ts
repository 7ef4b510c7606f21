import * as animationRules from '../animation-rules.ts';
import * as enums from '../enums.ts';
import {
  amount,
  bool,
  f32,
  index,
  mark,
  opening,
  optionalIndex,
  rgb,
  share,
  u32,
  unlessZero,
  vec3,
  vector,
} from '../fields.ts';
import { record, table, valueRecord } from '../layout.ts';
import * as rules from '../rules.ts';
import type * as Data from '../scene-data.ts';
import { MAX_VERTICES } from '../scene-data.ts';
import { f32Array, string, u16Array, u8Array, vertexValues } from '../span-fields.ts';

export const settings = record<Data.SceneSettings>(
  'Settings',
  {
    background: rgb,
    ambient: rgb,
    camera: optionalIndex('cameras'),
    skybox: optionalIndex('textures'),
    fog: enums.fog,
    fogColor: rgb,
    fogStart: amount,
    fogEnd: amount,
    fogDensity: amount,
    soundBudget: amount,
  },
  (data, scene) => rules.startsWithCamera(data, scene) ?? rules.skyIsCube(data, scene),
);

export const weight = valueRecord('Weight', f32());

export const node = record<Data.NodeData>(
  'Node',
  {
    name: string,
    parent: optionalIndex('nodes'),
    visible: bool,
    position: vec3,
    rotation: vector<Data.Quat>(4, f32()),
    scale: vec3,
    mesh: optionalIndex('meshes'),
    skin: optionalIndex('skins'),
    morphWeights: table(weight),
  },
  rules.followsParent,
);

export const part = record<Data.MeshData['parts'][number]>('Part', {
  geometry: index('geometries'),
  material: index('materials'),
});

export const mesh = record<Data.MeshData>(
  'Mesh',
  { name: string, parts: table(part) },
  animationRules.morphsAgree,
);

export const stream = record<Data.VertexStream>(
  'Stream',
  {
    attribute: enums.attribute,
    components: u32(),
    values: vertexValues,
    scale: f32(),
    offset: vec3,
  },
  rules.componentsFit,
);

export const morph = record<Data.MorphData>('Morph', { positions: f32Array, normals: f32Array });

export const geometry = record<Data.GeometryData>(
  'Geometry',
  {
    vertexCount: u32(MAX_VERTICES),
    streams: table(stream, rules.attributesComplete),
    indices: u16Array,
    min: vec3,
    max: vec3,
    palette: u16Array,
    morphs: table(morph),
  },
  (data) =>
    rules.verticesExist(data) ?? animationRules.bonesFit(data) ?? animationRules.morphsFit(data),
);

export const texture = record<Data.TextureData>(
  'Texture',
  {
    name: string,
    format: enums.textureFormat,
    width: u32(),
    height: u32(),
    levels: u32(),
    texels: u8Array,
    padding: unlessZero(vector<Data.Vec2>(2, u32()), [0, 0]),
    cube: mark,
  },
  rules.texelsFit,
);

export const shader = record<Data.ShaderData>('Shader', { vertex: string, fragment: string });

export const camera = record<Data.CameraData>(
  'Camera',
  {
    node: index('nodes'),
    mode: enums.cameraMode,
    target: vec3,
    twist: f32(),
    up: vec3,
    projection: enums.projection,
    fovy: opening,
    height: amount,
    aspect: amount,
    near: amount,
    far: amount,
    wScale: amount,
    stereoMethod: enums.stereoMethod,
    depthLevel: amount,
    stereoStrength: share,
    parallaxLimit: amount,
    screenWidth: amount,
    eyeSeparation: amount,
    viewerDistance: amount,
  },
  rules.seesSomething,
);

export const light = record<Data.LightData>('Light', {
  node: index('nodes'),
  type: enums.lightType,
  color: rgb,
  intensity: amount,
  diffuse: bool,
  specular: bool,
  range: amount,
  falloff: enums.falloff,
  innerAngle: opening,
  outerAngle: opening,
});

export const warning = valueRecord('Warning', string);
