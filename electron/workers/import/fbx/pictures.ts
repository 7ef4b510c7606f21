import type { NamedFile } from '../formats.ts';
import type { ModelFile } from '../model.ts';
import { stemOf } from '../names.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import { isUrl } from '../uris.ts';
import type { FbxObject } from './objects.ts';
import { childOf, textIn } from './records.ts';

/** Where a texture's picture may be, likeliest first. A texture that is computed has none. */
export function pathsOf(texture: FbxObject): string[] {
  const holders = [texture, ...texture.parts('Video')];
  const stated = ['RelativeFilename', 'FileName', 'Filename'].flatMap((name) =>
    holders.map(({ record }) => textIn(record, name)),
  );
  // 3ds Max's OSL bitmaps name theirs in a property.
  const shaded = [...texture.own.keys()].filter((name) => /^3dsMax\|.*\|Filename$/i.test(name));
  const paths = [...stated, ...shaded.map((name) => texture.text(name))];
  return [...new Set(paths)].filter((path) => /[^\\/.\s]$/.test(path));
}

/** The pictures of a file's textures. Textures of one file share its picture. */
export class Pictures {
  readonly #sideFiles: ModelFile['sideFiles'];
  /** By path, because only one of several videos of a file holds its bytes. */
  readonly #embedded = new Map<string | FbxObject, FbxObject>();
  readonly #files = new Map<string | FbxObject, PictureFile>();

  constructor(objects: readonly FbxObject[], sideFiles: ModelFile['sideFiles']) {
    this.#sideFiles = sideFiles;
    for (const video of objects.filter((object) => object.type === 'Video' && hasContent(object))) {
      for (const key of [video, ...pathsOf(video)]) {
        if (!this.#embedded.has(key)) this.#embedded.set(key, video);
      }
    }
  }

  has(texture: FbxObject): boolean {
    return pathsOf(texture).length > 0 || this.#videoOf(texture) !== undefined;
  }

  /** Nothing, if it is embedded. */
  reference(texture: FbxObject): NamedFile | undefined {
    const [uri, ...alternatives] = pathsOf(texture);
    return uri && !this.#videoOf(texture) ? { uri, alternatives, required: false } : undefined;
  }

  fileOf(texture: FbxObject): PictureFile {
    const video = this.#videoOf(texture);
    const [path = ''] = pathsOf(texture);
    const naming = { name: stemOf(path) || texture.name, fallback: 'Texture' };
    const file =
      this.#files.get(video ?? path) ??
      (video
        ? { ...naming, bytes: contentOf(video) }
        : {
            ...naming,
            path,
            bytes: this.#sideFiles.get(path) ?? (isUrl(path) ? 'url' : 'missing'),
          });
    this.#files.set(video ?? path, file);
    return file;
  }

  #videoOf(texture: FbxObject): FbxObject | undefined {
    const keys = [...texture.parts('Video'), ...pathsOf(texture)];
    return keys.map((key) => this.#embedded.get(key)).find(Boolean);
  }
}

/** Bytes, or in a text file Base64. */
function piecesOf(video: FbxObject): (string | Uint8Array)[] {
  const values = childOf(video.record, 'Content')?.values ?? [];
  return values.filter((value) => typeof value === 'string' || value instanceof Uint8Array);
}

function hasContent(video: FbxObject): boolean {
  return piecesOf(video).some(({ length }) => length > 0);
}

function contentOf(video: FbxObject): Uint8Array {
  const pieces = piecesOf(video);
  if (pieces.every((piece) => piece instanceof Uint8Array)) return Buffer.concat(pieces);
  // A piece may end in padding of its own, or in the middle of a group of four.
  const runs = pieces.join('').split(/=+/);
  return Buffer.concat(runs.map((run) => Buffer.from(run, 'base64')));
}
