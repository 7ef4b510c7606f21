import { layoutOf } from '#shared/compile/texture/levels.ts';
import { resize } from '#shared/compile/texture/resize.ts';
import type { CrossKind } from '#shared/formats/t3x/cross.ts';
import { decodeT3x } from '#shared/formats/t3x/decode.ts';
import type { T3x } from '#shared/formats/t3x/t3x.ts';
import { MAX_TEXTURE_SIDE } from '#shared/formats/texture/levels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';

export function previewT3x(t3x: T3x, cross: CrossKind): Picture {
  const whole = decodeT3x(t3x, { subTexture: 'sheet', cross });
  const { content } = layoutOf(whole, { fit: 'pad', largestSide: MAX_TEXTURE_SIDE });
  return resize(whole, content.width, content.height, true);
}
