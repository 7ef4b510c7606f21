import type { Id, ProjectDocument } from '#shared/document/document.ts';
import { setFontSettings } from '#shared/document/edits/font-settings.ts';
import { fontSettingsOf, usualSizeOf } from '#shared/document/fonts.ts';
import type { Project } from '#shared/document/resolve.ts';
import { fontSchema } from '#shared/document/schema/font.ts';
import { choice, type Schema, type Values } from '#shared/document/schema/property.ts';
import type { FontSource } from '#shared/document/sources.ts';
import { settingsTarget, type Target } from './target.ts';

/** A face is chosen by name where there are several, and a bitmap font's glyphs are as they are. */
function schemaFor(source: FontSource | undefined): Schema {
  const faces = source?.faces ?? [];
  const { face, size, levels, ...characters } = fontSchema;
  const names = Object.fromEntries<string>(faces.entries());
  return {
    ...(faces.length > 1 && { face: choice(face.label, '0', names, { section: face.section }) }),
    ...(faces.length > 0 && { size: { ...size, min: 1, default: usualSizeOf(source) }, levels }),
    ...characters,
  };
}

export function fontTarget({ document, fonts }: Project, asset: Id): Target {
  const source = fonts.get(asset)?.source;
  const read = (from: ProjectDocument): Values => {
    const { face, size, ...others } = fontSettingsOf(from, asset);
    return { ...others, face: String(face), size: size || usualSizeOf(source) };
  };
  const write = ({ face, ...changes }: Values) =>
    setFontSettings(asset, face === undefined ? changes : { face: Number(face) });
  return {
    ...settingsTarget(document, { schema: schemaFor(source), read, write }),
    asset,
    reset: (key) => write({ [key]: (fontSchema as Schema)[key]?.default }),
  };
}
