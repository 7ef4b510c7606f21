import type { AnimatorData, ClipData, SkinData } from './animation-data.ts';
import type { EffectData, EmitterData } from './effect-data.ts';
import type { MaterialData, TableData } from './material-data.ts';
import type { SoundData, SoundPlayerData } from './sound-data.ts';
import type { SoundNodeData } from './sound-node-data.ts';
import type { FontData, TextData } from './text-data.ts';

export type * from './animation-data.ts';
export type * from './effect-data.ts';
export type * from './material-data.ts';
export type * from './sound-node-data.ts';
export type * from './text-data.ts';

/**
 * Scene data: what compile produces, a package stores and the runtime plays.
 *
 * Records are immutable and refer to one another by index, with `NONE` for no reference.
 * Space is right-handed with Y up; cameras and lights face -Z. Angles are degrees.
 * Every fractional number is one that a 32-bit float holds exactly.
 */
export interface SceneData {
  readonly settings: SceneSettings;
  /** A parent comes before its children. */
  readonly nodes: readonly NodeData[];
  readonly meshes: readonly MeshData[];
  readonly geometries: readonly GeometryData[];
  readonly materials: readonly MaterialData[];
  readonly tables: readonly TableData[];
  readonly textures: readonly TextureData[];
  readonly shaders: readonly ShaderData[];
  readonly cameras: readonly CameraData[];
  readonly lights: readonly LightData[];
  readonly effects: readonly EffectData[];
  /** An emitter comes after its `source`. */
  readonly emitters: readonly EmitterData[];
  readonly fonts: readonly FontData[];
  /** Those on a screen are drawn in this order. */
  readonly texts: readonly TextData[];
  readonly sounds: readonly SoundData[];
  readonly players: readonly SoundPlayerData[];
  readonly soundNodes: readonly SoundNodeData[];
  readonly skins: readonly SkinData[];
  readonly clips: readonly ClipData[];
  readonly animators: readonly AnimatorData[];
  /** What was dropped or approximated on the way here. */
  readonly warnings: readonly string[];
}

export const NONE = -1;
export const FRAMES_PER_SECOND = 60;
/** The device lights a mesh with at most this many lights, ambient ones aside. */
export const MAX_LIGHTS = 8;
/** Index 65535 restarts a primitive in WebGL 2, so it names no vertex. */
export const MAX_VERTICES = 65_535;

export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];
/** x, y, z, w. */
export type Quat = readonly [number, number, number, number];
/** Whole numbers from 0 to 255, as displayed: no gamma step is applied anywhere. */
export type Rgb = readonly [number, number, number];
export type Rgba = readonly [number, number, number, number];

export interface SceneSettings {
  readonly background: Rgb;
  /** Light that reaches everything. Ambient lights add to it. */
  readonly ambient: Rgb;
  /** The camera that a player starts with; `NONE` only when there are no cameras. */
  readonly camera: number;
  /** A cube map that is drawn in place of the background, or `NONE`. */
  readonly skybox: number;
  readonly fog: FogMode;
  readonly fogColor: Rgb;
  /** The distances between which linear fog goes from none to full. */
  readonly fogStart: number;
  readonly fogEnd: number;
  /** What is left of a colour is exp(-density × distance), or that exponent squared. */
  readonly fogDensity: number;
  /** The most that its voices may cost to process. 0 is no limit. */
  readonly soundBudget: number;
}

export type FogMode = 'none' | 'linear' | 'exponential' | 'squared';

export interface NodeData {
  readonly name: string;
  readonly parent: number;
  /** A hidden node hides its descendants too, and their lights and particles. */
  readonly visible: boolean;
  readonly position: Vec3;
  readonly rotation: Quat;
  readonly scale: Vec3;
  readonly mesh: number;
  /** With `NONE`, a skinned mesh is drawn as it was bound. */
  readonly skin: number;
  /** For its mesh's morph targets, in order. Missing ones are 0. */
  readonly morphWeights: readonly number[];
}

export interface MeshData {
  readonly name: string;
  readonly parts: readonly { readonly geometry: number; readonly material: number }[];
}

/** Triangles, counter-clockwise from the front, with one packed stream per attribute. */
export interface GeometryData {
  readonly vertexCount: number;
  /** `position` and `normal` are always present. */
  readonly streams: readonly VertexStream[];
  readonly indices: Uint16Array;
  readonly min: Vec3;
  readonly max: Vec3;
  /** The skin's joints that its `bones` choose from. Empty unless it has `bones` and `weights`. */
  readonly palette: Uint16Array;
  /** None, or one for each of its mesh's morph targets. */
  readonly morphs: readonly MorphData[];
}

/** What a weight of 1 adds to each vertex, three floats each. Either is empty if it adds nothing. */
export interface MorphData {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

/**
 * Texture coordinates have v = 1 at the picture's top row, as on the device. A tangent's fourth
 * number is its handedness. `bones` are four places in the palette and `weights` four whole percents
 * that add up to 100: both are bytes, read as they are.
 */
export type VertexAttribute =
  | 'position'
  | 'normal'
  | 'color'
  | 'uv0'
  | 'uv1'
  | 'uv2'
  | 'tangent'
  | 'bones'
  | 'weights'
  | 'user0'
  | 'user1'
  | 'user2';

export interface VertexStream {
  readonly attribute: VertexAttribute;
  readonly components: number;
  /** The device's four attribute types. Integers are normalised to 0..1 or -1..1. */
  readonly values: Float32Array | Int16Array | Int8Array | Uint8Array;
  /** A value means itself × `scale`, plus `offset` on the first three components. */
  readonly scale: number;
  readonly offset: Vec3;
}

export type TextureFormat =
  | 'rgba8'
  | 'rgb8'
  | 'rgba5551'
  | 'rgb565'
  | 'rgba4'
  | 'la8'
  | 'hilo8'
  | 'l8'
  | 'a8'
  | 'la4'
  | 'l4'
  | 'a4'
  | 'etc1'
  | 'etc1a4';

export interface TextureData {
  readonly name: string;
  readonly format: TextureFormat;
  /** Each side is a power of two from 8 to 1024. */
  readonly width: number;
  readonly height: number;
  /** Mip levels, the base included. The shorter side never goes below 8. */
  readonly levels: number;
  /** Every level, largest first, in the device's 8×8 tiles with the top row first. */
  readonly texels: Uint8Array;
  /** Of a padded sprite: how many columns at the right and rows at the bottom are not its picture. */
  readonly padding?: Vec2;
  /** Set if `texels` has six square faces, each with all its levels: +X, -X, +Y, -Y, +Z, -Z. */
  readonly cube?: true;
}

/** GLSL ES 3.00, without the `#version` line. */
export interface ShaderData {
  readonly vertex: string;
  readonly fragment: string;
}

export type CameraMode = 'aim' | 'lookAt' | 'rotate';
export type Projection = 'perspective' | 'orthographic';

/** A camera sits at its node and takes its name. Only `rotate` uses the node's rotation. */
export interface CameraData extends StereoData {
  readonly node: number;
  readonly mode: CameraMode;
  /** For `aim` and `lookAt`, in the space of the node's parent. */
  readonly target: Vec3;
  /** For `aim`: the camera's roll from its parent's +Y, counter-clockwise as its operator sees it. */
  readonly twist: number;
  /** For `lookAt`: a direction in the space of the node's parent. */
  readonly up: Vec3;
  readonly projection: Projection;
  readonly fovy: number;
  /** The orthographic view's full height. */
  readonly height: number;
  readonly aspect: number;
  readonly near: number;
  readonly far: number;
  /** 0 is ordinary depth. Otherwise window depth is -(wScale × the device's clip z), linear in distance. */
  readonly wScale: number;
}

export type StereoMethod = 'keepView' | 'realistic';

/** How a perspective camera becomes two eyes. The last four are in millimetres. */
export interface StereoData {
  readonly stereoMethod: StereoMethod;
  /** The distance from the camera that lies on the screen plane. */
  readonly depthLevel: number;
  /** 0 to 1. */
  readonly stereoStrength: number;
  /** The most that the eyes' pictures should be apart on the screen. */
  readonly parallaxLimit: number;
  readonly screenWidth: number;
  /** Of the real viewer, for `realistic`. */
  readonly eyeSeparation: number;
  readonly viewerDistance: number;
}

export type LightType = 'ambient' | 'directional' | 'point' | 'spot';

/** With x = distance / range: (1 - x)², 1 - x, or (1 - x⁴) / (1 + 25x²). */
export type Falloff = 'smooth' | 'linear' | 'inverseSquare';

/** A light sits at its node and takes its name. It gives colour × intensity. */
export interface LightData {
  readonly node: number;
  readonly type: LightType;
  readonly color: Rgb;
  readonly intensity: number;
  /** Whether it feeds the diffuse term, and both specular ones. An ambient light feeds neither. */
  readonly diffuse: boolean;
  readonly specular: boolean;
  /** Point and spot light is gone at this distance, in world units; 0 never falls off. */
  readonly range: number;
  readonly falloff: Falloff;
  /** Half-angles of a spot: full strength inside the first, none outside the second. */
  readonly innerAngle: number;
  readonly outerAngle: number;
}
