import type { AssetLink, Id } from '#shared/document/document.ts';
import { setImportSettings } from '#shared/document/edits/import-settings.ts';
import { importSchema } from '#shared/document/schema/import-settings.ts';
import { defaultsOf, type Values } from '#shared/document/schema/property.ts';
import type { Target } from './target.ts';

const DEFAULTS: Values = defaultsOf(importSchema);

const settingsOf = (link: AssetLink | undefined): Values => ({ ...DEFAULTS, ...link?.settings });

/** A drag only shows its number. The model is converted again when the link itself changes. */
export function importTarget(asset: Id, link: AssetLink): Target {
  return {
    ids: [],
    schema: importSchema,
    active: settingsOf(link),
    others: [],
    keyState: () => 'none',
    change: (key, change) => (draft, before) => {
      const values = settingsOf(before.document.assets[asset]);
      setImportSettings(asset, { [key]: change(values[key], values) })(draft, before);
    },
    reset: (key) => setImportSettings(asset, { [key]: DEFAULTS[key] }),
  };
}
