import { particleShader } from '../../compile/shaders/particle-shader.ts';
import {
  NONE,
  type CameraData,
  type EmitterData,
  type GeometryData,
  type LightData,
  type NodeData,
  type Quat,
  type Rgba,
  type SceneData,
  type SceneSettings,
  type TextureData,
  type Vec3,
  type VertexStream,
} from '../../formats/package/scene-data.ts';
import { buildEmitter, unscaled } from '../../formats/package/testing/builders.ts';
import { encodeTexture } from '../../formats/texture/encode.ts';
import { DEFAULT_STEREO } from '../stereo.ts';
import { indexIn, materialOf, type MaterialSketch } from './materials.ts';

export type { MaterialSketch };

export interface EmitterSketch extends Partial<
  Omit<EmitterData, 'texture' | 'shapeMesh' | 'particleMesh'>
> {
  readonly texture?: TextureData;
  readonly shapeMesh?: readonly GeometryData[];
  readonly particleMesh?: readonly GeometryData[];
}

/**
 * A node with its attachments written in place. One with a `material` places a mesh. An emitter
 * belongs to the nearest effect at or above its node, or else is an effect by itself.
 */
export interface NodeSketch extends Partial<NodeData> {
  readonly material?: MaterialSketch;
  readonly geometry?: GeometryData;
  readonly camera?: Partial<CameraData>;
  readonly light?: Partial<LightData>;
  readonly effect?: { readonly seed?: number };
  readonly emitter?: EmitterSketch;
}

const stream = (attribute: VertexStream['attribute'], components: number, values: number[]) => ({
  attribute,
  components,
  values: new Float32Array(values),
  scale: 1,
  offset: [0, 0, 0] as const,
});

/** From -1 to 1 in X and Y, facing +Z, with the given streams added or replaced. */
export function quad(...streams: VertexStream[]): GeometryData {
  const standard = [
    stream('position', 3, [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]),
    stream('normal', 3, [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]),
    stream('uv0', 2, [0, 0, 1, 0, 1, 1, 0, 1]),
  ].filter(({ attribute }) => !streams.some((given) => given.attribute === attribute));
  return {
    vertexCount: 4,
    streams: [...standard, ...streams.map(unscaled)],
    indices: Uint16Array.of(0, 1, 2, 0, 2, 3),
    min: [-1, -1, 0],
    max: [1, 1, 0],
    palette: new Uint16Array(),
    morphs: [],
  };
}

/** The same value at each of a quad's corners. */
export function evenStream(attribute: VertexStream['attribute'], value: number[]): VertexStream {
  return stream(attribute, value.length, [...value, ...value, ...value, ...value]);
}

/** 8×8, in quarters: top left, top right, bottom left, bottom right. One colour fills it. */
export function quarters(...colors: Rgba[]): TextureData {
  const rgba = new Uint8Array(8 * 8 * 4);
  for (let pixel = 0; pixel < 64; pixel++) {
    const quarter = (pixel >> 5) * 2 + ((pixel >> 2) & 1);
    rgba.set(colors[quarter % colors.length]!, pixel * 4);
  }
  return encodeTexture('quarters', 'rgba8', [{ width: 8, height: 8, rgba }]);
}

export function turn([x, y, z]: Vec3, degrees: number): Quat {
  const half = (degrees * Math.PI) / 360;
  return [x * Math.sin(half), y * Math.sin(half), z * Math.sin(half), Math.cos(half)];
}

const QUAD = quad();

const NODE = {
  skin: NONE,
  morphWeights: [],
  parent: NONE,
  visible: true,
  position: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
} as const;

const SETTINGS = {
  background: [0, 0, 0],
  ambient: [0, 0, 0],
  skybox: NONE,
  fog: 'none',
  fogColor: [255, 255, 255],
  fogStart: 0,
  fogEnd: 10,
  fogDensity: 0.125,
  soundBudget: 0,
} as const;

const CAMERA = {
  mode: 'aim',
  target: [0, 0, 0],
  twist: 0,
  up: [0, 1, 0],
  projection: 'perspective',
  fovy: 90,
  height: 2,
  aspect: 1,
  near: 1,
  far: 100,
  wScale: 0,
  depthLevel: 5,
  ...DEFAULT_STEREO,
} as const;

const LIGHT = {
  type: 'directional',
  color: [255, 255, 255],
  intensity: 1,
  diffuse: true,
  specular: true,
  range: 0,
  falloff: 'smooth',
  innerAngle: 20,
  outerAngle: 30,
} as const;

type Tables = { [Key in Exclude<keyof SceneData, 'settings'>]: SceneData[Key][number][] };

/** Scene data from sketches. A node's mesh and material take its name. */
export function sceneOf(sketches: NodeSketch[], settings: Partial<SceneSettings> = {}): SceneData {
  const tables: Tables = {
    nodes: [],
    meshes: [],
    geometries: [],
    materials: [],
    tables: [],
    textures: [],
    shaders: [],
    cameras: [],
    lights: [],
    effects: [],
    emitters: [],
    fonts: [],
    texts: [],
    sounds: [],
    players: [],
    soundNodes: [],
    skins: [],
    clips: [],
    animators: [],
    warnings: [],
  };
  const effectAt: (number | undefined)[] = [];
  sketches.forEach(
    ({ material, geometry = QUAD, camera, light, effect, emitter, ...own }, node) => {
      const name = own.name ?? `Node ${node}`;
      let mesh = NONE;
      if (material) {
        const part = {
          geometry: indexIn(tables.geometries, geometry),
          material: tables.materials.push(materialOf({ name, ...material }, tables)) - 1,
        };
        mesh = tables.meshes.push({ name, parts: [part] }) - 1;
      }
      tables.nodes.push({ ...NODE, name, mesh, ...own });
      if (camera) tables.cameras.push({ ...CAMERA, node, ...camera });
      if (light) tables.lights.push({ ...LIGHT, node, ...light });
      effectAt[node] = effectAt[own.parent ?? NONE];
      if (effect || (emitter && effectAt[node] === undefined)) {
        effectAt[node] = tables.effects.push({ node, seed: 1, ...effect }) - 1;
      }
      if (emitter)
        tables.emitters.push(emitterOf({ node, effect: effectAt[node]!, ...emitter }, tables));
    },
  );
  const camera = tables.cameras.length > 0 ? 0 : NONE;
  return {
    settings: { ...SETTINGS, camera, ...settings },
    ...tables,
  };
}

function emitterOf(sketch: EmitterSketch, tables: Tables): EmitterData {
  const {
    texture,
    shapeMesh = [],
    particleMesh = sketch.drawAs === 'mesh' ? [QUAD] : [],
    ...given
  } = sketch;
  const values = buildEmitter(given);
  const shader = particleShader({
    drawAs: values.drawAs === 'none' ? 'billboard' : values.drawAs,
    textured: texture !== undefined,
    blend: values.blend,
  });
  return {
    ...values,
    shader: indexIn(tables.shaders, shader),
    texture: texture ? indexIn(tables.textures, texture) : NONE,
    shapeMesh: shapeMesh.map((geometry) => indexIn(tables.geometries, geometry)),
    particleMesh: particleMesh.map((geometry) => indexIn(tables.geometries, geometry)),
  };
}

/** Every mesh takes the first material, so that they can share a draw call. */
export function withOneMaterial(data: SceneData): SceneData {
  const meshes = data.meshes.map(({ name, parts }) => ({
    name,
    parts: parts.map((part) => ({ ...part, material: 0 })),
  }));
  return { ...data, meshes };
}
