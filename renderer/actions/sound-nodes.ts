import { current } from 'immer';
import { createNode, type Id, type NodeOf } from '#shared/document/document.ts';
import type { Edit } from '#shared/document/edits/edit.ts';
import { changeKeys, setKey } from '#shared/document/edits/keys.ts';
import { addNode } from '#shared/document/edits/nodes.ts';
import { randomId } from '#shared/document/ids.ts';
import { toVec3 } from '#shared/document/placement.ts';
import type { Project } from '#shared/document/resolve.ts';
import { tidy } from '#shared/document/rotation.ts';
import { soundNodeSchema } from '#shared/document/schema/sound-node.ts';
import { NO_SOUND_BUILDS, resolveSounds } from '#shared/document/sounds.ts';
import { FRAMES_PER_SECOND, type Vec3 } from '#shared/formats/package/scene-data.ts';
import { soundFacts, type SoundFacts } from '../sound/facts.ts';
import { edit, editor } from '../store/editor.ts';
import { playheadFrame } from '../store/posed.ts';
import { nodes } from '../store/selection.ts';
import { stage } from './add.ts';
import { editKeys } from './keys.ts';
import { describe } from './selection.ts';

/** Where a sound is wanted. */
export interface SoundSpot {
  readonly parent?: Id;
  /** In the parent's space. Without it, the parent's origin, or else the middle of the view. */
  readonly position?: Vec3;
  /** For a sound that the timeline starts. */
  readonly frame?: number;
}

/** A steady stream of particles would otherwise give every voice to one long sound. */
const MOST_OVERLAPPING = 3;

const triggersOf = (target: Id) => ({ target, property: 'playing' });

function valuesToSuit(
  project: Project,
  facts: SoundFacts | undefined,
  { parent, position, frame }: SoundSpot,
): Partial<NodeOf<'sound'>> {
  const holder = project.nodes.get(parent ?? '');
  if (frame !== undefined) return { plays: 'timeline', positioned: holder !== undefined };
  // Music is heard from everywhere, unless it was put on something by name.
  if (facts?.isMusic && (position || !holder)) return { positioned: false };
  if (facts?.loops) return {};
  if (holder?.kind === 'effect') return { plays: 'effect' };
  if (holder?.kind !== 'emitter') return {};
  if (holder.bursts.length > 0) return { plays: 'effect', event: 'burst' };
  const apart = (facts?.frames ?? 0) / FRAMES_PER_SECOND / MOST_OVERLAPPING;
  const interval = Math.max(soundNodeSchema.interval.default, Number(apart.toFixed(2)));
  return { plays: 'effect', event: 'birth', interval };
}

/** Makes the node `id`, set up for what it plays and where it was put. */
export function placeSound(id: Id, sound: Id | null, spot: SoundSpot): Edit {
  const { centre, unit } = stage();
  const { parent = null, position = parent === null ? toVec3(centre) : [0, 0, 0], frame } = spot;
  return (draft, project) => {
    const link = sound === null ? undefined : draft.assets[sound];
    // A file that this same step links is not among the project's sounds yet.
    const sounds = resolveSounds(current(draft), project.assets, NO_SOUND_BUILDS);
    const node = createNode('sound', link?.name ?? 'Sound', {
      ...{ sound, parent, position },
      near: tidy(soundNodeSchema.near.default * unit),
      far: tidy(soundNodeSchema.far.default * unit),
      ...valuesToSuit(project, soundFacts({ sounds }, sound), spot),
    });
    addNode(id, node)(draft, project);
    if (frame === undefined) return;
    changeKeys(triggersOf(id), () => [{ frame, value: true, ease: 'step' }])(draft, project);
  };
}

/** With no sound given, it takes the one that is selected in Assets. */
export function addSound(sound = selectedSound(), spot: SoundSpot = {}): void {
  const id = randomId();
  edit('Add Sound', placeSound(id, sound, spot), nodes(id));
}

function selectedSound(): Id | null {
  const { selection, committed } = editor();
  return selection.ids.findLast((id) => committed.document.assets[id]?.kind === 'sound') ?? null;
}

/** Keys a start or a stop at the playhead. */
export function triggerSound(id: Id, starts: boolean): void {
  const key = { ...triggersOf(id), frame: playheadFrame() };
  editKeys(`${starts ? 'Play' : 'Stop'} ${describe([id])}`, setKey(key, key.frame, starts), [key]);
}
