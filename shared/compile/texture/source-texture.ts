import { defaultsOf } from '../../document/schema/property.ts';
import { textureSchema } from '../../document/schema/texture.ts';
import type { SourceTexture } from '../../document/sources.ts';
import { crc32 } from '../../formats/package/crc32.ts';
import { MAX_TEXTURE_SIDE } from '../../formats/texture/levels.ts';
import type { Picture } from '../../formats/texture/texture.ts';
import { buildTexture } from './build-texture.ts';
import { isOpaque, looksLikeNormalMap } from './picture-traits.ts';
import { planTexture, type Wearer } from './plan.ts';
import { resize } from './resize.ts';

/** `wearers` are how its own file uses it. */
export function sourceTexture(
  name: string,
  whole: Picture,
  wearers: ReadonlySet<Wearer> = new Set(),
): SourceTexture {
  const fitted = (side: number) => Math.min(side, MAX_TEXTURE_SIDE);
  const opaque = isOpaque(whole);
  const byAlpha = !opaque && !wearers.has('solid') && !wearers.has('normal');
  const picture = resize(whole, fitted(whole.width), fitted(whole.height), byAlpha);
  const traits = {
    name,
    picture,
    original: { width: whole.width, height: whole.height },
    checksum: crc32(picture.rgba),
    isOpaque: opaque,
    isNormalMap: wearers.has('normal') || looksLikeNormalMap(picture),
  };
  const { recipe, key } = planTexture(traits, defaultsOf(textureSchema), wearers);
  return { ...traits, usual: { key, data: buildTexture(name, picture, recipe) } };
}
