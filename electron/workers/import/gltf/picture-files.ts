import type { ModelFile } from '../model.ts';
import { stemOf, wantedName } from '../names.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import { pictureFinder } from '../pictures/picture-finder.ts';
import { decodeDataUri, isDataUri } from '../uris.ts';
import type { GltfJson } from './json-schema.ts';

/** Where an image's bytes are. An index beyond the list is that of a texture with no image. */
export function pictureFile(
  json: GltfJson,
  index: number,
  views: readonly Uint8Array[],
  model: ModelFile,
): PictureFile {
  const { name = '', uri, bufferView } = json.images[index] ?? {};
  const fallback = wantedName({ name: stemOf(model.name), fallback: 'Texture' });
  if (bufferView === undefined && uri !== undefined && !isDataUri(uri)) {
    return pictureFinder(model)(uri);
  }
  const embedded = bufferView === undefined ? uri && decodeDataUri(uri) : views[bufferView];
  // An embedded picture is often named after the file that it once was.
  const stem = /\.(png|jpe?g|webp|ktx2|tga|bmp|tiff?|ps[db]|dds)$/i.test(name)
    ? stemOf(name)
    : name;
  return { name: stem, fallback, bytes: embedded || 'missing' };
}
