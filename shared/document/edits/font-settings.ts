import type { Id } from '../document.ts';
import { fontSchema, type FontSettings } from '../schema/font.ts';
import { changedValues, withinBounds } from '../schema/property.ts';
import type { Edit } from './edit.ts';

export function setFontSettings(font: Id, changes: Partial<FontSettings>): Edit {
  return (draft) => {
    const wanted = { ...draft.fonts[font], ...withinBounds(fontSchema, changes) };
    const alternate = [...(wanted.alternate ?? '')].at(-1);
    const settings = changedValues(fontSchema, { ...wanted, alternate });
    if (settings) draft.fonts[font] = settings;
    else Reflect.deleteProperty(draft.fonts, font);
  };
}
