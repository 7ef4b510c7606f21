import type { TextureData } from '#shared/formats/package/scene-data.ts';
import { formatBytes, formatSize } from '../ui/format.ts';

/** Such as "ETC1 · 170 KB". */
export const costOf = ({ format, texels }: TextureData): string =>
  `${format.toUpperCase()} · ${formatBytes(texels.length)}`;

export const describeTexture = (texture: TextureData): string =>
  `${texture.cube ? '6 faces of ' : ''}${formatSize(texture)} · ${costOf(texture)}`;
