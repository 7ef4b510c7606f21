import { BUILT_IN_SPRITES } from '../../built-in/built-in.ts';
import { SCENE } from '../animation/animation.ts';
import { valuesForMode, valuesForProjection } from '../camera-values.ts';
import type { Id, Material, NodeOf, ProjectDocument } from '../document.ts';
import { isEqual } from '../equal.ts';
import { ownerOf } from '../ids.ts';
import { aspectOf } from '../lens.ts';
import { orientationOf, toDegrees } from '../placement.ts';
import { objectOf, schemaOf, type ProjectObject } from '../resolve.ts';
import { tidy } from '../rotation.ts';
import { filledSlots } from '../schema/material/slots.ts';
import { defaultsOf, withinBounds, type Values } from '../schema/property.ts';
import { swapsSchema } from '../schema/swaps.ts';
import { removeWhere, type Edit } from './edit.ts';
import { keyChanges, withoutAutoKey } from './keys.ts';

/**
 * Sets values on a node or a material. For a linked one, only what differs from its file is kept.
 * In a posed project, those that move become keys.
 */
export function setValues(id: Id, changes: Values): Edit {
  return (draft, project) => {
    const original: Values | undefined = project.originals.get(id);
    const target: Record<string, unknown> | undefined = original
      ? (draft.edits[id] ??= {})
      : (draft.nodes[id] ?? draft.materials[id]);
    if (!target) return;
    const object = objectOf(project, id);
    const fitted = object ? withinBounds(schemaOf(object), changes) : changes;
    for (const [key, value] of Object.entries(keyChanges(draft, project, id, fitted))) {
      if (original && isEqual(original[key], value)) Reflect.deleteProperty(target, key);
      else if (!isEqual(target[key], value)) target[key] = value;
    }
    if (Object.keys(target).length === 0) Reflect.deleteProperty(draft.edits, id);
  };
}

/** Sets one value as the inspector does: along with whatever an artist expects to follow from it. */
export function changeValue(id: Id, key: string, value: unknown): Edit {
  return (draft, project) => {
    const object: (ProjectObject & Values) | undefined = objectOf(project, id);
    if (!object || isEqual(object[key], value)) return;
    const change = { [key]: value };
    const posing = schemaOf(object)[key]?.animates ? project : withoutAutoKey(project);
    setValues(id, { ...consequences(object, change), ...change })(draft, posing);
  };
}

function consequences(object: ProjectObject, change: Values): Values {
  if (!('kind' in object)) return materialConsequences(object, change);
  if (object.kind === 'mesh' && ('material' in change || 'mesh' in change))
    return defaultsOf(swapsSchema);
  if (object.kind === 'emitter') return emitterConsequences(object, change);
  if (object.kind === 'text') return textConsequences(change);
  return object.kind === 'camera' ? cameraConsequences(object, change) : {};
}

function cameraConsequences(camera: NodeOf<'camera'>, change: Partial<NodeOf<'camera'>>): Values {
  if (change.mode) return valuesForMode(camera, change.mode);
  if (change.rotationOrder)
    return { rotation: toDegrees(orientationOf(camera), change.rotationOrder) };
  if (change.frame === 'ratio') return { aspect: aspectOf(camera) };
  // A W scale that was fitted to the near plane stays fitted.
  const isFitted =
    camera.projection === 'perspective' && Math.abs(camera.wScale * camera.near - 1) < 1e-4;
  if (change.near && isFitted) return { wScale: tidy(1 / change.near) };
  if (change.projection) return valuesForProjection(camera, change.projection);
  return {};
}

function emitterConsequences(
  emitter: NodeOf<'emitter'>,
  change: Partial<NodeOf<'emitter'>>,
): Values {
  if (change.texture !== undefined) {
    const { columns = 1, rows = 1 } = BUILT_IN_SPRITES.get(change.texture ?? '')?.recipe ?? {};
    return { columns, rows };
  }
  // One colour stays one colour, until the second is set apart.
  if (change.color && emitter.otherColor === emitter.color) return { otherColor: change.color };
  if (change.shape === 'cylinder' && emitter.height === 0)
    return { height: 2 * emitter.radius || 1 };
  return {};
}

/** A text keeps inside the edges that it is anchored to. */
function textConsequences({ anchor }: Partial<NodeOf<'text'>>): Values {
  if (!anchor) return {};
  const sideOf = (sides: readonly string[]) =>
    sides.find((side) => anchor.toLowerCase().includes(side));
  return {
    align: sideOf(['left', 'right']) ?? 'center',
    verticalAlign: sideOf(['top', 'bottom']) ?? 'middle',
    offset: [0, 0],
  };
}

/** Without these, the change would show nothing. */
function materialConsequences(material: Material, change: Partial<Material>): Values {
  if ((change.alpha ?? 1) < 1 && material.transparency === 'opaque') {
    return { transparency: 'alpha' };
  }
  const glows = (values: Material) =>
    filledSlots(values).some((slot) => values[`${slot}.use`] === 'emission');
  const startsToGlow = !glows(material) && glows({ ...material, ...change });
  return startsToGlow && material.emission === '#000000' ? { emission: '#ffffff' } : {};
}

export function setSceneValues(changes: Partial<ProjectDocument['scene']>): Edit {
  return (draft, project) => {
    Object.assign(draft.scene, keyChanges(draft, project, SCENE, changes));
  };
}

/** Drops the edits to a linked object or, given an owner, to all that it owns. */
export function discardEdits(id: Id): Edit {
  return (draft) => {
    removeWhere(draft.edits, (edited) => edited === id || ownerOf(edited) === id);
  };
}

/** Brings back the deleted parts of a model, and keeps its other edits. */
export function restoreParts(model: Id): Edit {
  return (draft) => {
    for (const [id, edit] of Object.entries(draft.edits)) {
      if (ownerOf(id) === model) delete edit.removed;
    }
    removeWhere(draft.edits, (id) => Object.keys(draft.edits[id] ?? {}).length === 0);
  };
}
