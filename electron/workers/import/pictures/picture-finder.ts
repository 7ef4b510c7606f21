import type { ModelFile } from '../model.ts';
import { stemOf, wantedName } from '../names.ts';
import { remembered } from '../remembered.ts';
import { decodeDataUri, isDataUri, isUrl, percentDecoded } from '../uris.ts';
import type { PictureFile } from './load-picture.ts';

/** Looks up pictures by the URIs that a model gives. Those with one URI are one picture. */
export function pictureFinder(model: ModelFile): (uri: string) => PictureFile {
  const fallback = wantedName({ name: stemOf(model.name), fallback: 'Texture' });
  return remembered((uri: string): PictureFile => {
    if (isDataUri(uri)) return { name: '', fallback, bytes: decodeDataUri(uri) };
    const bytes = model.sideFiles.get(uri) ?? (isUrl(uri) ? 'url' : 'missing');
    return { name: stemOf(percentDecoded(uri)), fallback, path: uri, bytes };
  });
}
