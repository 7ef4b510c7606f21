import { isOpaque } from '#shared/compile/texture/picture-traits.ts';
import type { Wearer } from '#shared/compile/texture/plan.ts';
import { sourceTexture } from '#shared/compile/texture/source-texture.ts';
import type { SourceTexture } from '#shared/document/sources.ts';
import type { Rgba } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames, wantedName } from '../names.ts';
import { meanColor } from '../pictures/conversions.ts';
import { loadPicture, type PictureFile } from '../pictures/load-picture.ts';
import { placeholderPicture } from '../pictures/placeholder.ts';
import type { RawMaterial, RawSlot } from '../raw-model.ts';
import { ranked } from '../slots.ts';
import type { BuildContext } from './context.ts';

export interface Pictures {
  readonly textures: readonly SourceTexture[];
  /** Nothing for a picture that cannot be read, though a colour texture gets a stand-in. */
  textureOf(slot: RawSlot): SourceTexture | undefined;
  readonly meanOf: (file?: PictureFile) => Rgba | undefined;
}

/** A texture to make, and the slots that show it, each with its material. */
interface Wanted {
  readonly file: PictureFile;
  readonly slots: (readonly [RawSlot, RawMaterial])[];
}

/** A side file is one picture, however often it is named. */
const keyOf = (file: PictureFile) => file.path || file;
const variantOf = ({ conversion }: RawSlot) => conversion?.key ?? '';

/** Decodes the pictures that the materials use, one at a time so that only one is held at over 1024 a side. */
export async function convertPictures(
  materials: readonly RawMaterial[],
  context: BuildContext,
  onProgress: ProgressListener,
): Promise<Pictures> {
  const files = filesOf(materials);
  const all = [...files.values()].flatMap(({ variants }) => [...variants.values()]);
  const names = uniqueNames(all, ({ file }) => file);

  const made = new Map<Wanted | undefined, SourceTexture>();
  const means = new Map<string | PictureFile, Rgba | undefined>();
  for (const [key, { file, variants }] of files) {
    const [first] = variants.values();
    const picture = await loadPicture(file, first ? names.get(first)! : wantedName(file), context);
    for (const wanted of variants.values()) {
      const texture = makeTexture(names.get(wanted)!, picture, wanted);
      if (texture) made.set(wanted, texture);
    }
    means.set(key, picture && meanColor(picture));
    onProgress(means.size / files.size);
  }
  return {
    textures: [...made.values()],
    textureOf: (slot) =>
      slot.use === 'base' || means.get(keyOf(slot.picture))
        ? made.get(files.get(keyOf(slot.picture))?.variants.get(variantOf(slot)))
        : undefined,
    meanOf: (file) => file && means.get(keyOf(file)),
  };
}

/** An opacity map that names no channel means its alpha, if it has any. */
export const channelOf = ({ use, channel }: RawSlot, opaque: boolean): RawSlot['channel'] =>
  channel ?? (use === 'opacity' && !opaque ? 'a' : 'rgb');

function makeTexture(name: string, picture: Picture | undefined, { slots }: Wanted) {
  const isBase = slots.some(([{ use }]) => use === 'base');
  const converted = picture && (slots[0]![0].conversion?.apply(picture) ?? picture);
  const shown = converted ?? (isBase ? placeholderPicture() : undefined);
  if (!shown) return undefined;
  const opaque = isOpaque(shown);
  const wearers = slots.map(([slot, { values }]): Wearer => {
    if (slot.use === 'normal') return 'normal';
    const showsAlpha = slot.use === 'base' && (values.transparency ?? 'opaque') !== 'opaque';
    const readsAlpha = showsAlpha || slot.blend === 'decal' || channelOf(slot, opaque) === 'a';
    return readsAlpha ? 'surface' : 'solid';
  });
  return sourceTexture(name, shown, new Set(wearers));
}

function filesOf(materials: readonly RawMaterial[]) {
  const files = new Map<
    string | PictureFile,
    { file: PictureFile; variants: Map<string, Wanted> }
  >();
  const variantsOf = (file: PictureFile) => {
    if (!files.has(keyOf(file))) files.set(keyOf(file), { file, variants: new Map() });
    return files.get(keyOf(file))!.variants;
  };
  const slots = materials.flatMap((material) =>
    ranked(material.slots).map((slot) => [slot, material] as const),
  );
  // Pictures that show as they are have the first choice of names.
  slots.sort(([a], [b]) => Number(!!a.conversion) - Number(!!b.conversion));
  for (const [slot, material] of slots) {
    const variants = variantsOf(slot.picture);
    const wanted = variants.get(variantOf(slot)) ?? { file: slot.picture, slots: [] };
    wanted.slots.push([slot, material]);
    variants.set(variantOf(slot), wanted);
  }
  for (const { averaged } of materials) if (averaged?.picture) variantsOf(averaged.picture);
  return files;
}
