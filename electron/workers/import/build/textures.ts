import { sourceTexture } from '#shared/compile/texture/source-texture.ts';
import type { SourceTexture } from '#shared/document/sources.ts';
import type { Rgba } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames, wantedName } from '../names.ts';
import { loadPicture, type PictureFile } from '../pictures/load-picture.ts';
import { placeholderPicture } from '../pictures/placeholder.ts';
import type { RawMaterial } from '../raw-model.ts';
import type { BuildContext } from './context.ts';

interface ConvertedPicture {
  /** For a picture that fills a slot. */
  readonly texture?: SourceTexture;
  /** Absent when the picture cannot be read. */
  readonly mean?: Rgba;
}

export interface Pictures {
  readonly textures: readonly SourceTexture[];
  of(file: PictureFile | undefined): ConvertedPicture | undefined;
}

/** `surface` is a slot that uses alpha, and `solid` one that ignores it. */
type Role = 'surface' | 'solid' | 'emission' | 'normal' | 'averaged';

/** A side file is one picture, however often it is named. */
const keyOf = (file: PictureFile) => file.path || file;

/** Decodes the pictures that the materials use, one at a time so that only one is held at over 1024 a side. */
export async function convertPictures(
  materials: readonly RawMaterial[],
  context: BuildContext,
  onProgress: ProgressListener,
): Promise<Pictures> {
  const pictures = rolesOf(materials);
  const slotted = pictures.filter(({ roles }) => [...roles].some((role) => role !== 'averaged'));
  const names = uniqueNames(slotted, ({ file }) => file);

  const converted = new Map<string | PictureFile, ConvertedPicture>();
  for (const entry of pictures) {
    const { roles, file } = entry;
    const name = names.get(entry);
    const picture = await loadPicture(file, name ?? wantedName(file), context);
    const isBase = roles.has('surface') || roles.has('solid');
    const shown = picture ?? (isBase ? placeholderPicture() : undefined);
    const texture =
      name === undefined ? name : shown && sourceTexture(name, shown, wearersOf(roles));
    converted.set(keyOf(file), { texture, mean: picture && meanColor(picture) });
    onProgress(converted.size / pictures.length);
  }
  return {
    textures: [...converted.values()].flatMap(({ texture }) => texture ?? []),
    of: (file) => file && converted.get(keyOf(file)),
  };
}

function wearersOf(roles: Iterable<Role>) {
  const slotted = [...roles].filter((role) => role !== 'averaged');
  return new Set(slotted.map((role) => (role === 'emission' ? 'solid' : role)));
}

function rolesOf(materials: readonly RawMaterial[]) {
  const pictures = new Map<string | PictureFile, { file: PictureFile; roles: Set<Role> }>();
  const add = (file: PictureFile | undefined, role: Role) => {
    if (!file) return;
    const entry = pictures.get(keyOf(file)) ?? { file, roles: new Set() };
    entry.roles.add(role);
    pictures.set(keyOf(file), entry);
  };
  for (const { base, emission, averaged, values } of materials) {
    add(base?.picture, (values.transparency ?? 'opaque') === 'opaque' ? 'solid' : 'surface');
    add(emission?.picture, 'emission');
    add(averaged?.picture, 'averaged');
  }
  // Last, so that the pictures that show have the first choice of names.
  for (const { normal } of materials) add(normal?.picture, 'normal');
  return [...pictures.values()];
}

/** From about 65,000 texels at most. The step is odd, so that it does not keep to a few columns. */
function meanColor({ rgba }: Picture): Rgba {
  const step = ((rgba.length >> 18) | 1) * 4;
  const mean = (channel: number) => {
    let sum = 0;
    for (let at = channel; at < rgba.length; at += step) sum += rgba[at]!;
    return Math.round(sum / Math.ceil(rgba.length / step));
  };
  return [mean(0), mean(1), mean(2), mean(3)];
}
