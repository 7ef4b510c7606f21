import { currentAnimation, keysOf, SCENE, type KeyValue } from '../animation/animation.ts';
import { keyableOf } from '../animation/tracks.ts';
import type { Id } from '../document.ts';
import type { Project } from '../resolve.ts';
import type { Edit } from './edit.ts';
import { changeKeys, setKey } from './keys.ts';
import { setSceneValues, setValues } from './values.ts';

export type KeyState = 'none' | 'between' | 'key';

/** Whether a property of a posed project has keys, and one on this very frame. */
export function keyStateOf({ document, moment }: Project, target: Id, property: string): KeyState {
  const keys = keysOf(currentAnimation(document)?.[1], { target, property });
  if (keys.length === 0) return 'none';
  return keys.some(({ frame }) => frame === (moment?.frame ?? 0)) ? 'key' : 'between';
}

/** Keys a property at its present value. */
export function keyValue(target: Id, property: string): Edit {
  return (draft, project) => {
    const value = keyableOf(project, target)?.values[property] as KeyValue;
    setKey({ target, property }, project.moment?.frame ?? 0, value)(draft, project);
  };
}

/** Removes the key on this frame. With the last key gone, the property keeps the value that it showed. */
export function unkeyValue(target: Id, property: string): Edit {
  return (draft, project) => {
    const track = { target, property };
    const before = keysOf(currentAnimation(project.document)?.[1], track);
    const kept = before.filter(({ frame }) => frame !== (project.moment?.frame ?? 0));
    if (kept.length === before.length) return;
    changeKeys(track, () => kept)(draft, project);
    if (kept.length > 0) return;
    const values = { [property]: keyableOf(project, target)?.values[property] };
    const set = target === SCENE ? setSceneValues(values) : setValues(target, values);
    set(draft, { ...project, moment: undefined });
  };
}
