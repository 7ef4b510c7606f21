import type { PictureNeeds } from '../compile/texture/losses.ts';
import type { TextureFormat } from '../formats/package/scene-data.ts';
import type { Picture } from '../formats/texture/texture.ts';

/** A picture as the texture inspector compares it. */
export interface Examination {
  /** Tells one examination from the next. */
  readonly id: number;
  /** What each mip level is encoded from. A cube map's are crosses, seen from inside. */
  readonly levels: readonly Picture[];
  /** The format that `auto` picks. */
  readonly auto: TextureFormat;
  readonly needs: PictureNeeds;
}
