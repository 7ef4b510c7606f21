import { sourceTexture } from '#shared/compile/texture/source-texture.ts';
import type { ImageSource } from '#shared/document/sources.ts';
import { stemOf, wantedName } from './names.ts';
import { decodePicture } from './pictures/decode-picture.ts';
import { Warnings } from './warnings.ts';

export interface ImageFile {
  /** The file's name. The texture takes it, less the extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** @throws FormatError when the bytes are not a picture that can be read. */
export async function importImage({ name, bytes }: ImageFile): Promise<ImageSource> {
  const warnings = new Warnings();
  const warn = (statement: string) => warnings.add(statement);
  const picture = await decodePicture(bytes, { upright: true, warn });
  const textureName = wantedName({ name: stemOf(name), fallback: 'Texture' });
  const texture = sourceTexture(textureName, picture);
  return { kind: 'image', texture, warnings: warnings.sentences() };
}
