import { createNode, type Id, type NodeOf } from '#shared/document/document.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import { addNode } from '#shared/document/edits/nodes.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { randomId } from '#shared/document/ids.ts';
import { toVec3 } from '#shared/document/placement.ts';
import { edit } from '../store/editor.ts';
import { usePlayback } from '../store/playback.ts';
import { nodes } from '../store/selection.ts';
import { stage } from './add.ts';
import { describe } from './selection.ts';

/** The effect that the active node is, or is an emitter of. */
export const selectedEffect = (): Id | undefined => usePlayback.getState().effect ?? undefined;

/** Short enough to read, and to tell at a glance from another. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 9999);

/** Where a new effect goes, scaled to show in the scene, and seeded apart from any like it. */
export function effectPlacement(): Pick<NodeOf<'effect'>, 'position' | 'scale' | 'seed'> {
  const { centre, unit } = stage();
  // Most effects stand on the ground, and a view usually looks a little above it.
  if (Math.abs(centre.y) <= unit) centre.y = 0;
  return { position: toVec3(centre), scale: [unit, unit, unit], seed: randomSeed() };
}

/** Adds to the selected effect, or else makes a new one around the emitter. */
export function addEmitter(): void {
  const [selected, id] = [selectedEffect(), randomId()];
  const parent = selected ?? randomId();
  const effect = selected
    ? []
    : [addNode(parent, createNode('effect', 'Effect', effectPlacement()))];
  edit(
    'Add Emitter',
    allOf([...effect, addNode(id, createNode('emitter', 'Emitter', { parent }))]),
    nodes(id),
  );
}

/** It starts as a small puff where each of its parent's particles ends. */
export function addChildEmitter(parent: Id): void {
  const id = randomId();
  const child = createNode('emitter', 'Child', {
    parent,
    trigger: 'death',
    shape: 'point',
    count: [4, 6],
    life: [0.3, 0.5],
    speed: [0.4, 0.9],
    size: [0.06, 0.1],
  });
  edit('Add Child Emitter', addNode(id, child), nodes(id));
}

export function setMix(id: Id, key: 'mute' | 'solo', on: boolean): void {
  const verbs = { mute: ['Unmute', 'Mute'], solo: ['Unsolo', 'Solo'] }[key];
  edit(`${verbs[Number(on)]} ${describe([id])}`, setValues(id, { [key]: on }));
}
