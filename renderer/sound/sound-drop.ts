import { MAX_FRAMES } from '#shared/document/animation/animation.ts';
import type { Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { randomId } from '#shared/document/ids.ts';
import { toVec3 } from '#shared/document/placement.ts';
import type { Assignment } from '../actions/assets.ts';
import { selectedNodeIds } from '../actions/selection.ts';
import { placeSound, type SoundSpot } from '../actions/sound-nodes.ts';
import { Axis } from '../panels/timeline/axis.ts';
import { edit, editor } from '../store/editor.ts';
import { nodes } from '../store/selection.ts';
import { cargoOf, carries } from '../ui/drag-data.ts';
import { currentViewport } from '../viewport/current.ts';
import { placeAt } from '../viewport/picking.ts';
import { pointOf } from '../viewport/pointer.ts';

const nodeOf = (id: Id | undefined) => editor().committed.nodes.get(id ?? '');

function inViewport(event: DragEvent): SoundSpot | undefined {
  const viewport = currentViewport();
  if (!viewport) return undefined;
  const { stage, picture } = viewport;
  const place = placeAt(stage, picture, pointOf(viewport, event), '');
  const node = place && stage.node(place.id);
  if (!place || !node) return {};
  // A marker stands for its node as a whole.
  if (!node.mesh) return { parent: place.id };
  const local = place.point.clone().applyMatrix4(node.worldMatrix.clone().invert());
  return { parent: place.id, position: toVec3(local) };
}

function onTimeline(timeline: Element, { clientX, clientY }: DragEvent): SoundSpot | undefined {
  const lanes = timeline.querySelector<HTMLElement>('.timeline-lanes');
  if (!lanes) return undefined;
  const { left, width } = lanes.getBoundingClientRect();
  const time = new Axis([Number(lanes.dataset.start), Number(lanes.dataset.end)], width);
  const frame = Math.min(MAX_FRAMES, Math.max(0, Math.round(time.valueAt(clientX - left))));
  const row = document.elementsFromPoint(clientX, clientY).find((each) => each.role === 'row');
  const id = row instanceof HTMLElement ? row.dataset.target : undefined;
  const node = nodeOf(id);
  return { frame, parent: node && node.kind !== 'sound' ? id : undefined };
}

function spotUnder(event: DragEvent): SoundSpot | undefined {
  const { target } = event;
  if (!(target instanceof Element)) return undefined;
  if (target.closest('.viewport-area')) return inViewport(event);
  const timeline = target.closest('.timeline');
  if (timeline) return onTimeline(timeline, event);
  if (target.closest('.inspector')) {
    const parent = selectedNodeIds().at(-1);
    return nodeOf(parent)?.kind === 'sound' ? { parent } : undefined;
  }
  const parent = target.closest<HTMLElement>('[data-node]')?.dataset.node;
  return parent === undefined ? undefined : { parent };
}

/** A sound node takes the first sound as its own. Anything else gets a new node for each. */
function assignmentAt(spot: SoundSpot): Required<Assignment> {
  const made: Id[] = [];
  const place = (sound: Id): Edit => {
    const id = randomId();
    made.push(id);
    return placeSound(id, sound, spot);
  };
  const { parent = '' } = spot;
  const takesOver = nodeOf(parent)?.kind === 'sound';
  return {
    kind: 'sound',
    made,
    edit: (sounds) =>
      takesOver ? setValues(parent, { sound: sounds[0] }) : allOf(sounds.map(place)),
  };
}

/** For files that are dropped where a sound can play. */
export function soundAssignment(event: DragEvent): Assignment | undefined {
  const spot = spotUnder(event);
  return spot && assignmentAt(spot);
}

/** Lets a sound from Assets be dropped on the same places, until `signal` aborts. */
export function followSoundDrags(signal: AbortSignal): void {
  const follow = (event: DragEvent) => {
    const { dataTransfer } = event;
    const spot = dataTransfer && carries({ dataTransfer }, 'sound') && spotUnder(event);
    if (!dataTransfer || !spot) return;
    event.preventDefault();
    const sound = event.type === 'drop' && cargoOf({ dataTransfer }, 'sound');
    if (!sound) return;
    const { edit: editFor, made } = assignmentAt(spot);
    const change = editFor([sound]);
    if (made.length > 0) edit('Add Sound', change, nodes(...made));
    else edit('Change Sound', change);
  };
  window.addEventListener('dragover', follow, { signal });
  window.addEventListener('drop', follow, { signal });
}
