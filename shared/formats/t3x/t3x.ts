import type { TextureData } from '../package/scene-data.ts';

/** What libctru unpacks. With `none`, the texels still follow a compression header. */
export const T3X_COMPRESSIONS = ['none', 'rle', 'lz10', 'lz11', 'huff8'] as const;

export type T3xCompression = (typeof T3X_COMPRESSIONS)[number];

/** A cube map's faces, in the order in which they are stored. */
export const CUBE_FACES = ['+x', '-x', '+y', '-y', '+z', '-z'] as const;

export type CubeFace = (typeof CUBE_FACES)[number];

/**
 * One picture on the sheet, as citro3d holds it. Its size is that of the upright picture, in
 * pixels. Its edges are texture coordinates from 0 to 1, with v upwards. When `top` is below
 * `bottom` it lies turned anticlockwise, and u and v change places.
 */
export interface SubTexture {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface T3x {
  /** One texture, or the six faces of a cube map, which all have one shape. */
  readonly faces: readonly TextureData[];
  readonly subTextures: readonly SubTexture[];
}

export const HEADER_BYTES = 5;
export const SUB_TEXTURE_BYTES = 12;
export const MAX_SUB_TEXTURES = 0xffff;
export const CUBE_BIT = 0x40;
/** What a texture coordinate of 1 is stored as. */
export const UV_ONE = 1024;
