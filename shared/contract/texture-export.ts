import type { SheetOptions } from '../compile/sheet/options.ts';
import type { TextureRecipe } from '../compile/texture/recipe.ts';
import type { AssetLink } from '../document/document.ts';
import type { TextureData } from '../formats/package/scene-data.ts';
import type { SubTexture, T3xCompression } from '../formats/t3x/t3x.ts';
import type { Picture } from '../formats/texture/texture.ts';

/** The page holds no picture larger than a texture, so a larger one is read from its file. */
export type SheetSource = { readonly name: string } & (
  | { readonly picture: Picture }
  | { readonly link: AssetLink }
);

export interface SheetRequest {
  /** The file's suggested name, less the extension. */
  readonly name: string;
  readonly sources: readonly SheetSource[];
  readonly options: Omit<TextureRecipe, 'role'> &
    Required<Pick<SheetOptions, 'mode' | 'normalMap' | 'border' | 'trim'>>;
}

export interface TextureExport extends SheetRequest {
  readonly compress: T3xCompression | 'auto';
  /** Also writes a C header of the pictures' indices, beside the file. */
  readonly header: boolean;
}

/** A .t3x as it would be, but with ETC1's fast encode. */
export interface SheetPreview {
  /** The sheet or the cross, shrunk if it is larger than a texture. */
  readonly picture: Picture;
  /** Of each face. */
  readonly shape: Pick<TextureData, 'format' | 'width' | 'height' | 'levels'>;
  /** In memory, for all faces. */
  readonly bytes: number;
  readonly subTextures: readonly SubTexture[];
  readonly warnings: readonly string[];
}
