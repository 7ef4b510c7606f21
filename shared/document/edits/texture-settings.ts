import type { Id } from '../document.ts';
import { changedValues, withinBounds } from '../schema/property.ts';
import { textureSchema, type TextureSettings } from '../schema/texture.ts';
import type { Edit } from './edit.ts';

export function setTextureSettings(texture: Id, changes: Partial<TextureSettings>): Edit {
  return (draft) => {
    const wanted = { ...draft.textures[texture], ...withinBounds(textureSchema, changes) };
    const settings = changedValues(textureSchema, wanted);
    if (settings) draft.textures[texture] = settings;
    else Reflect.deleteProperty(draft.textures, texture);
  };
}
