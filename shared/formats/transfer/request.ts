import type { TextureFormat } from '../package/scene-data.ts';

/**
 * In the order of a transfer's own format numbers. Textures and render targets number `rgb565` and
 * `rgba5551` the other way round, which is why a transfer takes names.
 */
export const TRANSFER_FORMATS = ['rgba8', 'rgb8', 'rgb565', 'rgba5551', 'rgba4'] as const;
export type TransferFormat = (typeof TRANSFER_FORMATS)[number];

/**
 * `block8` is the device's 8×8 tiles, and `linear` plain rows. The order inside a `block32` block
 * is unverified: no source settles it, and Diorama takes it for Morton order over 32×32.
 */
export const SURFACE_LAYOUTS = ['block8', 'block32', 'linear'] as const;
export type SurfaceLayout = (typeof SURFACE_LAYOUTS)[number];

/** Across by down, in the buffer's own rows. */
export const SHRINK_MODES = ['none', '2x1', '2x2'] as const;
export type ShrinkMode = (typeof SHRINK_MODES)[number];

/** As a mip level, the last one; as a row count, all that are left. */
export const LAST = -1;

export interface SurfaceShape {
  /** One of `TRANSFER_FORMATS`. */
  readonly format: TextureFormat;
  /** Of the largest level. */
  readonly width: number;
  readonly height: number;
  /** The default is `block8`, so that a `TextureData` is a surface as it stands. */
  readonly layout?: SurfaceLayout;
  /** Mip levels, the base included. The default is 1. */
  readonly levels?: number;
}

/** A texture or a render target. */
export interface Surface extends SurfaceShape {
  /** Every level, largest first, with no padding. */
  readonly texels: Uint8Array;
}

/** Plain rows with no padding and no mip levels. */
export interface BareBuffer extends Pick<SurfaceShape, 'format' | 'width' | 'height'> {
  readonly bytes: Uint8Array;
}

/** Plain data, so that a request can be stored. Offsets and counts are in rows of pixels. */
export interface TransferOptions {
  /** −1 is the last. The default is 0. */
  readonly sourceLevel?: number;
  /** −1 is the last. The default is 0. */
  readonly destinationLevel?: number;
  /** The first row to read: a whole number of blocks down. */
  readonly sourceRow?: number;
  /** The rows to read, before shrinking: a whole number of blocks. −1, the default, is the rest. */
  readonly rowCount?: number;
  /** The first row to write, which may be any. */
  readonly destinationRow?: number;
  /** A box average, rounded down, in which alpha is a channel like the others. */
  readonly shrink?: ShrinkMode;
  /** Reverses the rows that are written, after shrinking and clipping. */
  readonly flip?: boolean;
}
