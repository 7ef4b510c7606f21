import type { Rgb, Rgba, Vec2 } from './scene-data.ts';

export const TEXTURE_UNITS = 3;
export const MAX_STAGES = 6;
/** Only the first four stages can store their output in the buffer. */
export const BUFFERED_STAGES = 4;

/** The state of the device's fragment pipeline while it draws a mesh. */
export interface MaterialData extends MaterialColors, DrawState {
  readonly name: string;
  readonly shader: number;
  /** The exponent of each table that follows it. */
  readonly shininess: number;
  /** 0 to 1. It reaches the picture through a stage's constant. */
  readonly alpha: number;
  /** In unit order. */
  readonly textures: readonly TextureBinding[];
  readonly lighting: LightingData;
  /** One to six. The rest pass the colour on. */
  readonly stages: readonly StageData[];
  /** What the buffer starts with. */
  readonly buffer: Rgba;
  /** Whether the scene's fog covers it. */
  readonly fogged: boolean;
  /** Its state as an exported command list, if the export asked for one. */
  readonly commands?: Uint8Array;
}

export interface MaterialColors {
  readonly emission: Rgb;
  readonly ambient: Rgb;
  readonly diffuse: Rgb;
  readonly specular: Rgb;
  readonly specular2: Rgb;
}

/** The device has no material, so each colour that it takes names one, and follows its changes. */
export type ColorName = keyof MaterialColors | 'black';

export type Comparison =
  | 'never'
  | 'always'
  | 'equal'
  | 'notEqual'
  | 'less'
  | 'lessOrEqual'
  | 'greater'
  | 'greaterOrEqual';

/** `min` and `max` are always given factors of `one`, since WebGL applies none. */
export type BlendEquation = 'add' | 'subtract' | 'reverseSubtract' | 'min' | 'max';

type Factor = 'sourceColor' | 'targetColor' | 'sourceAlpha' | 'constantColor' | 'constantAlpha';
/** None reads the target's alpha, which the device is never asked to write. */
export type BlendFactor = 'zero' | 'one' | Factor | `${Factor}Inverse`;

export type Cull = 'back' | 'front' | 'none';

export interface DrawState {
  /** A fragment is kept if its alpha passes against `alphaCutoff`, both as bytes. */
  readonly alphaTest: Comparison;
  readonly alphaCutoff: number;
  readonly blended: boolean;
  readonly blendEquation: BlendEquation;
  readonly sourceFactor: BlendFactor;
  readonly targetFactor: BlendFactor;
  readonly blendConstant: Rgba;
  /** Of distances, so `less` is nearer. The device's depth runs the other way. */
  readonly depthTest: Comparison;
  readonly depthWrite: boolean;
  readonly cull: Cull;
  /** 0 to 3. A layer is drawn whole before the next: its opaque parts, then its blended ones. */
  readonly layer: number;
  /** -128 to 127. Lower is drawn first. Blended parts of one priority go from far to near. */
  readonly priority: number;
}

/** The layer of most materials, and of every effect. Effects have a priority of 0. */
export const SCENE_LAYER = 1;

/** `cube` and `projection` work on unit 0 only, and `cube` takes a cube map. */
export type Mapping = 'uv0' | 'uv1' | 'uv2' | 'sphere' | 'cube' | 'projection';
export type WrapMode = 'repeat' | 'clamp' | 'mirror' | 'border';
export type FilterMode = 'linear' | 'nearest';

/**
 * A coordinate is scaled, turned counter-clockwise about (0, 0), then offset. Before that, `sphere`
 * is the eye-space normal's x and y, and `projection` the place on screen, both from 0 to 1. `cube`
 * looks along the view's reflection in the scene's space, and has no transform.
 */
export interface TextureBinding {
  readonly texture: number;
  readonly mapping: Mapping;
  readonly offset: Vec2;
  readonly rotation: number;
  readonly scale: Vec2;
  readonly wrapU: WrapMode;
  readonly wrapV: WrapMode;
  readonly border: Rgba;
  /** When it is magnified, when it is shrunk, and between mip levels. */
  readonly filter: FilterMode;
  readonly minFilter: FilterMode;
  readonly mipFilter: FilterMode;
  /** In levels, in steps of 1/256. */
  readonly mipBias: number;
}

export type Source =
  | 'vertexColor'
  | 'primary'
  | 'secondary'
  | 'texture0'
  | 'texture1'
  | 'texture2'
  | 'buffer'
  | 'constant'
  | 'previous';

export type Channel = 'r' | 'g' | 'b' | 'a';
export type AlphaOperand = Channel | `${Channel}Inverse`;
export type ColorOperand = AlphaOperand | 'rgb' | 'rgbInverse';

export type AlphaFunction =
  | 'replace'
  | 'modulate'
  | 'add'
  | 'addSigned'
  | 'interpolate'
  | 'subtract'
  | 'multiplyAdd'
  | 'addMultiply';
export type ColorFunction = AlphaFunction | 'dot3' | 'dot3Alpha';

type Three<Item> = readonly [Item, Item, Item];

/** Half of a stage. The first stage never has `previous` as a source. */
export interface Combiner<Function, Operand> {
  readonly function: Function;
  readonly sources: Three<Source>;
  readonly operands: Three<Operand>;
  readonly scale: 1 | 2 | 4;
  /** Puts the result in the buffer, where the stage after next can first read it. */
  readonly stores: boolean;
}

export interface StageData {
  readonly color: Combiner<ColorFunction, ColorOperand>;
  readonly alpha: Combiner<AlphaFunction, AlphaOperand>;
  readonly constant: Rgba;
  /** What stands in for the constant's own colour, and its own alpha. */
  readonly colorFrom: ColorName | 'own';
  readonly alphaFrom: 'material' | 'own';
}

export type TableName = 'd0' | 'd1' | 'fresnel' | 'red' | 'green' | 'blue';
/** The cosine that indexes a table. `spot` is L against a spot's axis, and `tangent` H against T. */
export type TableInput = 'nh' | 'vh' | 'nv' | 'ln' | 'spot' | 'tangent';
export type TableScale = 0.25 | 0.5 | 1 | 2 | 4 | 8;

export interface LookupData {
  readonly name: TableName;
  /** A place in the scene's `tables`. */
  readonly table: number;
  readonly input: TableInput;
  readonly signed: boolean;
  readonly scale: TableScale;
  /** Above 0, the table is a power of this × the shininess, and is made again when that changes. */
  readonly perShininess: number;
}

/** 256 entries in the device's packing. */
export interface TableData {
  readonly words: Uint32Array;
}

export interface LightingData {
  /** When off, `primary` and `secondary` are zero, and the rest of this has no effect. */
  readonly enabled: boolean;
  /** Each term's colour, by which the lights' are multiplied. The ambient term's is `ambient`. */
  readonly emission: ColorName;
  readonly diffuse: ColorName;
  readonly specular0: ColorName;
  readonly specular1: ColorName;
  /** Those that are on. */
  readonly lookups: readonly LookupData[];
  /** Whose alpha the Fresnel table replaces. */
  readonly fresnelTo: 'primary' | 'secondary' | 'both';
  /** Whether a light behind the surface gives no highlight. */
  readonly clampHighlights: boolean;
  readonly twoSided: boolean;
  /** Whether each specular term is multiplied by the geometric factor. */
  readonly geometric0: boolean;
  readonly geometric1: boolean;
  /** What the texture on `bumpUnit` replaces. */
  readonly bump: 'none' | 'normal' | 'tangent';
  readonly bumpUnit: number;
  /** Takes a normal's z from blue. Otherwise it is what makes the length 1. */
  readonly bumpKeepsZ: boolean;
}
