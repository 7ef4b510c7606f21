import type { Border, SheetOptions } from '#shared/compile/sheet/options.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { SheetRequest, SheetSource, TextureExport } from '#shared/contract/texture-export.ts';
import type { Id, ProjectDocument } from '#shared/document/document.ts';
import { isEqual } from '#shared/document/equal.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import { MAX_TEXTURE_SIDE } from '#shared/formats/texture/levels.ts';

export type Mode = SheetOptions['mode'];

/** What starts as the textures' own settings, and may be changed for one export. */
export type Encoding = Omit<TextureRecipe, 'role' | 'fit' | 'cube'>;

/** What belongs to no texture, and so lasts from one export to the next. */
export interface Packaging extends Pick<TextureExport, 'compress' | 'header'> {
  readonly border: Border;
  readonly trim: boolean;
}

/**
 * A single texture has the very format that ships. A cross or an atlas is another picture than any
 * that ships, so `auto` and `smallest` judge it afresh, as they do when the textures disagree.
 */
function encodingOf(mode: Mode, textures: readonly ProjectTexture[]): Encoding {
  const { settings, shown, stage } = textures[0]!;
  const isShared = textures.every((each) => each.settings.format === settings.format);
  const asked = isShared ? settings.format : 'auto';
  return {
    format: mode === 'single' && stage !== 'stale' ? shown.format : asked,
    floor: Math.max(...textures.map((each) => each.settings.floor)),
    dither: textures.every((each) => each.settings.dither),
    mipmaps: textures.every((each) => each.settings.mipmaps),
    largestSide: mode === 'atlas' ? MAX_TEXTURE_SIDE : Number(settings.largestSide),
  };
}

export function sheetRequest(
  { assets }: ProjectDocument,
  included: readonly (readonly [Id, ProjectTexture])[],
  mode: Mode,
  { border, trim, ...changes }: Partial<Encoding> & Pick<Packaging, 'border' | 'trim'>,
): SheetRequest {
  const textures = included.map(([, texture]) => texture);
  const sources = included.map(([id, { source }]): SheetSource => {
    const { name, picture, original } = source;
    const link = assets[id];
    const isWhole = isEqual(original, { width: picture.width, height: picture.height });
    return link && !isWhole ? { name, link } : { name, picture };
  });
  const isAtlas = mode === 'atlas';
  const pads = isAtlas || (mode === 'single' && textures[0]!.use === 'sprite');
  return {
    name: isAtlas ? 'sprites' : sources[0]!.name,
    sources,
    options: {
      ...encodingOf(mode, textures),
      ...changes,
      mode,
      fit: pads ? 'pad' : 'resize',
      normalMap: textures.every(({ use }) => use === 'normal'),
      border: isAtlas ? border : 'none',
      trim: isAtlas && trim,
    },
  };
}
