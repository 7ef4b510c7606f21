import type { Id } from '#shared/document/document.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import { setTextureSettings } from '#shared/document/edits/texture-settings.ts';
import type { Project } from '#shared/document/resolve.ts';
import { defaultsOf, type Values } from '#shared/document/schema/property.ts';
import { textureSchema } from '#shared/document/schema/texture.ts';
import type { Target } from './target.ts';

const DEFAULTS: Values = defaultsOf(textureSchema);

const settingsOf = ({ textureStates }: Project, id = ''): Values =>
  textureStates.get(id)?.settings ?? DEFAULTS;

export function texturesTarget(project: Project, ids: readonly Id[]): Target {
  const change: Target['change'] = (key, changer) => (draft, before) => {
    const edits = ids.map((id) => {
      const values = settingsOf(before, id);
      return setTextureSettings(id, { [key]: changer(values[key], values) });
    });
    allOf(edits)(draft, before);
  };
  return {
    ids: [],
    schema: textureSchema,
    active: settingsOf(project, ids.at(-1)),
    others: ids.slice(0, -1).map((id) => settingsOf(project, id)),
    keyState: () => 'none',
    change,
    reset: (key) => change(key, () => DEFAULTS[key]),
  };
}
