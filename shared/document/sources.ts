import type { Sequence } from '../formats/audio/midi/sequence.ts';
import type { Peaks } from '../formats/audio/peaks.ts';
import type { Loop } from '../formats/audio/sound.ts';
import type { ClipData, GeometryData, TextureData } from '../formats/package/scene-data.ts';
import type { Size } from '../formats/photo/pixels.ts';
import type { Picture } from '../formats/texture/texture.ts';
import type { Id, Material, NodeOf } from './document.ts';
import type { Identity } from './identity/identity.ts';

/**
 * A model file as an importer delivers it. Names are unique within each list, and every reference
 * (`parent`, `mesh`, `material`, a texture slot) is such a name.
 */
export interface ModelSource {
  readonly kind: 'model';
  /** A parent comes before its children. Top-level nodes have no parent. */
  readonly nodes: readonly SourceNode[];
  readonly meshes: readonly SourceMesh[];
  readonly materials: readonly Material[];
  readonly textures: readonly SourceTexture[];
  /** A track's target is a place in `nodes`. */
  readonly clips: readonly ClipData[];
  /** What was dropped or approximated, as whole sentences in the artist's words. */
  readonly warnings: readonly string[];
  /** Warnings that a button can put right. They are not among the others. */
  readonly faults: readonly SourceFault[];
}

export type SourceFault = { readonly message: string } & (
  | { readonly type: 'weights' }
  /** `uri` is as the model spells it. */
  | { readonly type: 'missingPicture'; readonly uri: string }
);

export type SourceNode = NodeOf<'empty' | 'mesh' | 'camera' | 'light'>;

export interface SourceMesh {
  readonly name: string;
  readonly parts: readonly { readonly geometry: GeometryData; readonly material: string }[];
  readonly skin?: SourceSkin;
  /** Of its morph targets. */
  readonly morphNames?: readonly string[];
}

export interface SourceSkin {
  /** Places in the model's `nodes`. */
  readonly joints: readonly number[];
  /** A column-major 4×4 matrix for each joint. */
  readonly inverseBinds: Float32Array;
}

/** It keeps its picture, so that other settings need no new import. */
export interface SourceTexture {
  readonly name: string;
  /** As in the file, but that a side of over 1024 is shrunk to that. */
  readonly picture: Picture;
  /** Its size in the file. */
  readonly original: Size;
  /** Of `picture`. */
  readonly checksum: number;
  readonly isOpaque: boolean;
  /** Its model says so, or it looks like one. */
  readonly isNormalMap: boolean;
  /** What it becomes with the default settings, as its own file uses it, and that plan's key. */
  readonly usual: { readonly key: string; readonly data: TextureData };
}

export interface ImageSource {
  readonly kind: 'image';
  readonly texture: SourceTexture;
  readonly warnings: readonly string[];
}

/** What is known of a font file. Its bytes stay in the services. */
export interface FontSource {
  readonly kind: 'font';
  /** Their full names. A bitmap font has none. */
  readonly faces: readonly string[];
  /** How many its first face has. */
  readonly characters: number;
  /** The size of a bitmap font, or at which outlines that were drawn on a pixel grid are crisp. */
  readonly pixelSize?: number;
  /** The character that it has for an unknown one. */
  readonly alternate: number;
  /** A few characters to know it by, and a .bcfnt of them. */
  readonly sample: { readonly text: string; readonly bytes: Uint8Array };
  readonly warnings: readonly string[];
}

/** What is known of a recording. Its samples stay in the services until they are asked for. */
export interface SampledSource {
  readonly kind: 'sound';
  readonly sequence?: undefined;
  /** Such as "WAV, 16-bit PCM". */
  readonly format: string;
  readonly sampleRate: number;
  /** In samples. */
  readonly length: number;
  readonly loop?: Loop;
  readonly peaks: Peaks;
  readonly warnings: readonly string[];
}

/** A MIDI file, which ships as it is. */
export interface SequenceSource {
  readonly kind: 'sound';
  readonly sequence: Sequence;
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

export type SoundSource = SampledSource | SequenceSource;

export type AssetSource = ModelSource | ImageSource | FontSource | SoundSource;

export interface LoadedAsset {
  readonly status: 'loaded';
  /** Where the file is, for display. */
  readonly file: string;
  /** Of the file and its side files. */
  readonly hash: string;
  readonly source: AssetSource;
  /** Set while the file is unreadable, and this is the last version that was not. */
  readonly failure?: UnloadedAsset;
}

export interface UnloadedAsset {
  /** `blocked`: it needs a file outside the project's folder, and the user has not agreed. */
  readonly status: 'failed' | 'blocked';
  /** Names the file and the cause. */
  readonly message: string;
}

export type AssetState = (LoadedAsset | UnloadedAsset) & {
  /** Carried from each version of a model to the next, and through any failure in between. */
  readonly identity?: Identity;
};

/** By asset id. An asset that is still loading has no entry. */
export type AssetStates = ReadonlyMap<Id, AssetState>;
