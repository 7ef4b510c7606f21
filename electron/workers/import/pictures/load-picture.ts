import type { SourceFault } from '#shared/document/sources.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { Naming } from '../names.ts';
import { percentDecoded } from '../uris.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { decodePicture } from './decode-picture.ts';

/** A picture that a model holds or names. */
export interface PictureFile extends Naming {
  /** For a side file: its `uri`, as the model spells it. */
  readonly path?: string;
  readonly bytes: Uint8Array | 'missing' | 'url';
}

/** A model is still of use without a picture, so what goes wrong here is only reported. */
export async function loadPicture(
  { path, bytes }: PictureFile,
  name: string,
  { warnings, faults }: { readonly warnings: Warnings; readonly faults: SourceFault[] },
): Promise<Picture | undefined> {
  const label = quoted(path ? percentDecoded(path) : name);
  if (bytes === 'missing' && path) {
    faults.push({ type: 'missingPicture', uri: path, message: `The picture ${label} is missing.` });
  } else if (bytes === 'missing') warnings.add('These pictures are missing', label);
  else if (bytes === 'url') warnings.add('Pictures at a URL are never fetched', label);
  else {
    try {
      return await decodePicture(bytes, { warn: (statement) => warnings.add(statement, label) });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      warnings.add('These pictures cannot be read', `${label} (${error.message})`);
    }
  }
  return undefined;
}
