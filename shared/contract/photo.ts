import type { Eye, GpsPosition, PhotoDescription } from '../formats/photo/description.ts';
import type { Picture } from '../formats/texture/texture.ts';

export const PHOTO_FORMATS = ['png', 'jpeg', 'mpo'] as const;
export const CHROMA_SAMPLINGS = ['4:4:4', '4:2:2', '4:2:0'] as const;
export const PHOTO_TEXTURE_FORMATS = ['rgba8', 'rgb8', 'rgba5551', 'rgb565', 'rgba4'] as const;
export const DEFAULT_QUALITY = 90;
/** As the device's camera writes. */
export const DEFAULT_SAMPLING = '4:2:2';
export const MAX_SHRINK = 4;

export type PhotoFormat = (typeof PHOTO_FORMATS)[number];
export type ChromaSampling = (typeof CHROMA_SAMPLINGS)[number];
export type PhotoTextureFormat = (typeof PHOTO_TEXTURE_FORMATS)[number];

/** How a JPEG or an MPO is written. A PNG ignores all of it. */
export interface PhotoOptions {
  /** 1 to 100. */
  quality?: number;
  sampling?: ChromaSampling;
  /** A 160×120 thumbnail in each picture. */
  thumbnail?: boolean;
  /** Local time, as `2026-12-24T18:30:00`. Both eyes get it. Now, unless given. */
  date?: string;
  /** 32 hexadecimal digits. */
  imageId?: string;
  gps?: GpsPosition;
  /** MPO only: degrees, from -180 to 180. Written as unknown unless given. */
  convergence?: number;
  /** MPO only: metres between the eyes, up to 1000. Written as unknown unless given. */
  baseline?: number;
  /** Names the device as the camera, with a maker note, so that its gallery offers zoom and 3D focus. */
  cameraControls?: boolean;
  /** A cap on the whole file. A larger one fails, unless `fit` is set. */
  maxBytes?: number;
  /** Lowers the quality until the file is within `maxBytes`. */
  fit?: boolean;
}

export interface PhotoExport {
  format: PhotoFormat;
  /** The suggested file name, without its extension. The project's, unless given. */
  name?: string;
  /** The only picture of a PNG or a JPEG. The top row comes first. */
  left: Picture;
  /** An MPO needs it, at the same size. */
  right?: Picture;
  options: PhotoOptions;
}

export interface ExportedPhoto {
  file: string;
  bytes: number;
  /** The quality that was used, which `fit` may have lowered. A PNG has none. */
  quality?: number;
}

/** A whole JPEG or MPO file. An `OpenedPhoto` has both fields. */
export interface PhotoFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenedPhoto extends PhotoFile {
  kind: 'photo';
  description: PhotoDescription;
  /** Each eye as a JPEG file. Only a stereo pair has a right eye. */
  left: Uint8Array;
  right?: Uint8Array;
}

export interface PhotoConversion {
  eye: Eye;
  source: 'main' | 'thumbnail';
  /** Halves each side this many times, from 0 to 4, rounding up. */
  shrink: number;
  format: PhotoTextureFormat;
  /** A result that would be wider or taller is refused before anything is decoded. */
  maxSize?: { width: number; height: number };
}

export interface ConvertedPhoto {
  /** The pixels as the texture format holds them. */
  picture: Picture;
  /** The raw texels: 8×8 tiles, so each side is padded to a multiple of 8. */
  texels: { width: number; height: number; bytes: number };
  /** Where it was saved, when that was asked for. */
  saved?: { file: string; bytes: number };
}
