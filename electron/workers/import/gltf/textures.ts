import type { Material, Texture } from '@gltf-transform/core';
import type { Rgba, TextureData } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames, wantedName } from '../names.ts';
import { loadPicture, type PictureFile } from '../pictures/load-picture.ts';
import { pictureTexture, placeholderTexture } from '../pictures/picture-texture.ts';
import type { Warnings } from '../warnings.ts';
import { surfaceOf } from './surface.ts';

export interface ConvertedPicture {
  /** For a picture that fills a slot. */
  readonly texture?: TextureData;
  /** Absent when the picture cannot be read. */
  readonly mean?: Rgba;
}

/** `shown` is a slot that uses alpha, and `solid` one that ignores it. Only the mean of `shine` counts. */
type Role = 'shown' | 'solid' | 'emission' | 'shine';

/** Decodes the pictures that the materials use, one at a time so that only one is held in full. */
export async function convertPictures(
  materials: Iterable<Material>,
  fileOf: (texture: Texture) => PictureFile,
  warnings: Warnings,
  onProgress: ProgressListener,
): Promise<Map<Texture, ConvertedPicture>> {
  const pictures = [...rolesOf(materials)].map(([source, roles]) => ({
    source,
    roles,
    file: fileOf(source),
  }));
  const slotted = pictures.filter(({ roles }) => [...roles].some((role) => role !== 'shine'));
  const names = uniqueNames(slotted, ({ file }) => file);

  const converted = new Map<Texture, ConvertedPicture>();
  for (const entry of pictures) {
    const { source, roles, file } = entry;
    const name = names.get(entry);
    const picture = await loadPicture(file, name ?? wantedName(file), warnings);
    let texture: TextureData | undefined;
    if (name !== undefined && picture) {
      const keepHiddenColor = roles.has('solid') || roles.has('emission');
      texture = pictureTexture(name, picture, warnings, { keepHiddenColor });
    } else if (name !== undefined && (roles.has('shown') || roles.has('solid'))) {
      texture = placeholderTexture(name);
    }
    converted.set(source, { texture, mean: picture && meanColor(picture) });
    onProgress(converted.size / pictures.length);
  }
  return converted;
}

function rolesOf(materials: Iterable<Material>): Map<Texture, Set<Role>> {
  const roles = new Map<Texture, Set<Role>>();
  const add = (texture: Texture | undefined, role: Role) => {
    if (texture) roles.set(texture, (roles.get(texture) ?? new Set<Role>()).add(role));
  };
  for (const material of materials) {
    const { base, emission, shineMap } = surfaceOf(material);
    add(base?.texture, material.getAlphaMode() === 'OPAQUE' ? 'solid' : 'shown');
    add(emission?.texture, 'emission');
    add(shineMap, 'shine');
  }
  return roles;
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
