import type { Rgba, TextureData } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames, wantedName } from '../names.ts';
import { loadPicture, type PictureFile } from '../pictures/load-picture.ts';
import { pictureTexture, placeholderTexture } from '../pictures/picture-texture.ts';
import type { RawMaterial } from '../raw-model.ts';
import type { BuildContext } from './context.ts';

interface ConvertedPicture {
  /** For a picture that fills a slot. */
  readonly texture?: TextureData;
  /** Absent when the picture cannot be read. */
  readonly mean?: Rgba;
}

export interface Pictures {
  readonly textures: readonly TextureData[];
  of(file: PictureFile | undefined): ConvertedPicture | undefined;
}

/** `shown` is a slot that uses alpha, and `solid` one that ignores it. */
type Role = 'shown' | 'solid' | 'emission' | 'averaged';

/** A side file is one picture, however often it is named. */
const keyOf = (file: PictureFile) => file.path || file;

/** Decodes the pictures that the materials use, one at a time so that only one is held in full. */
export async function convertPictures(
  materials: Iterable<RawMaterial>,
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
    let texture: TextureData | undefined;
    if (name !== undefined && picture) {
      const role = roles.has('solid') || roles.has('emission') ? 'solid' : 'color';
      texture = pictureTexture(name, picture, context.warnings, { role });
    } else if (name !== undefined && (roles.has('shown') || roles.has('solid'))) {
      texture = placeholderTexture(name);
    }
    converted.set(keyOf(file), { texture, mean: picture && meanColor(picture) });
    onProgress(converted.size / pictures.length);
  }
  return {
    textures: [...converted.values()].flatMap(({ texture }) => texture ?? []),
    of: (file) => file && converted.get(keyOf(file)),
  };
}

function rolesOf(materials: Iterable<RawMaterial>) {
  const pictures = new Map<string | PictureFile, { file: PictureFile; roles: Set<Role> }>();
  const add = (file: PictureFile | undefined, role: Role) => {
    if (!file) return;
    const entry = pictures.get(keyOf(file)) ?? { file, roles: new Set() };
    entry.roles.add(role);
    pictures.set(keyOf(file), entry);
  };
  for (const { base, emission, averaged, values } of materials) {
    add(base?.picture, (values.transparency ?? 'opaque') === 'opaque' ? 'solid' : 'shown');
    add(emission?.picture, 'emission');
    add(averaged?.picture, 'averaged');
  }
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
