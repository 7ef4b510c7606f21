import type { MaterialValues } from '#shared/document/schema/material/material.ts';
import type { TextureSlot, TextureUse } from '#shared/document/schema/material/slots.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import type { Falloff, Rgba, Vec3 } from '#shared/formats/package/scene-data.ts';
import type { Conversion } from './pictures/conversions.ts';
import type { PictureFile } from './pictures/load-picture.ts';
import type { Transform } from './transforms.ts';

/**
 * A model as each format's reader delivers it: checked, but still in the file's own units, axes and
 * names. Things refer to one another directly, so what is shared is the same object.
 */
export interface RawModel {
  /** A parent comes before its children. */
  readonly nodes: readonly RawNode[];
  readonly clips: readonly RawClip[];
  readonly metresPerUnit: number;
  readonly upAxis: 'x' | 'y' | 'z';
}

export interface RawNode {
  /** Any name may be empty or repeated. */
  readonly name: string;
  readonly parent?: RawNode;
  readonly visible: boolean;
  readonly transform: Transform;
  readonly mesh?: RawMesh;
  readonly skin?: RawSkin;
  readonly morphWeights?: readonly number[];
  readonly camera?: RawCamera;
  readonly light?: RawLight;
  /** Where its mesh, camera or light sits in it, if not at its origin facing -Z. Children ignore this. */
  readonly contentTransform?: Transform;
}

export interface RawMesh {
  readonly name: string;
  readonly parts: readonly RawPart[];
  readonly morphNames?: readonly string[];
}

/** Faces with one material. Every array covers the same vertices, which need not be welded. */
export interface RawPart {
  readonly material?: RawMaterial;
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  /** In the file's order. */
  readonly sets: readonly RawSet[];
  /** The vertex at each corner, counter-clockwise. Without them, vertices are corners in order. */
  readonly indices?: Uint32Array;
  /** How many corners each face has. Without them, three. */
  readonly faceSizes?: Uint32Array;
  readonly influences?: RawInfluences;
  /** What each of the mesh's morph targets adds. */
  readonly morphs?: readonly {
    readonly positions?: Float32Array;
    readonly normals?: Float32Array;
  }[];
}

/** UVs have v = 1 at the picture's top row. Colours are as displayed, from 0 to 1. */
export interface RawSet {
  readonly name: string;
  readonly kind: 'uv' | 'color' | 'other';
  readonly components: number;
  readonly values: Float32Array;
}

/** `perVertex` pairs for each vertex, unsorted and as authored. A joint is a place in the node's skin. */
export interface RawInfluences {
  readonly perVertex: number;
  readonly joints: Uint16Array;
  readonly weights: Float32Array;
}

/** A joint's world matrix × its inverse bind takes a vertex to the world, wherever the mesh's node is. */
export interface RawSkin {
  readonly joints: readonly RawNode[];
  /** A column-major 4×4 matrix for each joint. */
  readonly inverseBinds: Float32Array;
}

export interface RawMaterial {
  readonly name: string;
  /** Those that are not about a texture. `preset` is its shading, which its maps may then refine. */
  readonly values: Partial<MaterialValues>;
  /** Those of one use are in order, the lowest layer first. */
  readonly slots: readonly RawSlot[];
  /** Whether vertex colours multiply its diffuse colour. Otherwise they take its place. */
  readonly tintsVertices?: boolean;
  /** Whether it is a copy for faces with mirrored UVs. */
  readonly mirrored?: boolean;
  /** More values, from the mean colours of its slots' pictures and of `picture`, which fills none. */
  readonly averaged?: {
    readonly picture?: PictureFile;
    values(
      meanOf: (picture?: PictureFile) => Rgba | undefined,
      fills: (use: TextureUse) => boolean,
    ): Partial<MaterialValues>;
  };
  /** Warnings to give about it, each a statement that its final name completes. */
  readonly losses?: readonly string[];
}

export interface RawSlot extends Partial<Omit<TextureSlot, 'texture' | 'use'>> {
  readonly use: TextureUse;
  readonly picture: PictureFile;
  /** What makes a texture for this use of the picture, if it is not one as it stands. */
  readonly conversion?: Conversion;
  /** A UV set's name, or its place among a part's UV sets. The default is the first. */
  readonly uvSet?: string | number;
  /** Set for a map that is only worth a unit that nothing else wants: what a warning calls its kind. */
  readonly spare?: string;
}

/** A picture and how it is laid on, before it has a use. */
export type RawSampler = Omit<RawSlot, 'use'>;

export interface RawCamera {
  readonly name: string;
  readonly projection: 'perspective' | 'orthographic';
  /** In degrees, or for an orthographic camera the view's full size. A file may give either or both. */
  readonly vertical?: number;
  readonly horizontal?: number;
  readonly aspect?: number;
  readonly near: number;
  readonly far?: number;
  readonly target?: RawNode;
  /** With a target: degrees counter-clockwise as its operator sees it. */
  readonly twist?: number;
}

export interface RawLight {
  readonly name: string;
  readonly type: 'ambient' | 'directional' | 'point' | 'spot';
  /** As displayed, from 0 to 1. */
  readonly color: Vec3;
  /** Lux or candela if `physical`. Otherwise 1 lights a surface fully. */
  readonly intensity: number;
  readonly physical: boolean;
  readonly range?: number;
  readonly falloff?: Falloff;
  /** Each is on unless the file says otherwise. */
  readonly diffuse?: boolean;
  readonly specular?: boolean;
  /** Half-angles, in degrees. */
  readonly innerAngle?: number;
  readonly outerAngle?: number;
  readonly target?: RawNode;
}

export interface RawClip {
  readonly name: string;
  /** Its length. The default is the time of its last key. */
  readonly frames?: number;
  readonly tracks: readonly RawTrack[];
}

/**
 * Times are sixtieths of a second from the clip's start. Values are in the terms of the raw node,
 * camera or light: `camera.fovy` and `camera.height` are horizontal for a camera with no `vertical`.
 */
export interface RawTrack extends Keys {
  readonly node: RawNode;
}
