import type { Quat } from '../../formats/package/scene-data.ts';
import { clipFrame, sampleTrack } from '../../runtime/animation/sample.ts';
import type { Id, NodeOf } from '../document.ts';
import type { PlacedModel, Project } from '../resolve.ts';
import { quatToDegrees } from '../rotation.ts';
import {
  createAnimation,
  currentAnimation,
  keysOf,
  SCENE,
  type Animation,
  type KeyValue,
} from './animation.ts';
import { fromChannels, valueAt } from './curve.ts';
import { chosenClips } from './model-clips.ts';
import { keyableOf, tracksOf } from './tracks.ts';

/** The moment that a posed project shows, and so where its edits set keys. */
export interface Moment {
  /** On the timeline: a whole number within the animation. */
  readonly frame: number;
  /** Whether a change keys a property that nothing moves yet. */
  readonly autoKey: boolean;
  /** The values that the timeline or a model's clip gives, by target and property. */
  readonly driven: ReadonlyMap<Id, Readonly<Record<string, KeyValue>>>;
}

/** Where the timeline is when the scene has played so many frames. */
export function timelineFrame(animation: Animation | undefined, sceneFrame: number): number {
  const { frames, loop } = animation ?? createAnimation();
  return clipFrame(sceneFrame, frames, loop);
}

/** The project with its animated values in place: what the artist sees, and edits, at that frame. */
export function poseProject(
  project: Project,
  sceneFrame: number,
  autoKey = false,
): Project & { readonly moment: Moment } {
  const animation = currentAnimation(project.document)?.[1];
  const frame = timelineFrame(animation, sceneFrame);
  const driven = new Map<Id, Record<string, KeyValue>>();
  const drive = (target: Id, property: string, value: KeyValue) =>
    driven.set(target, { ...driven.get(target), [property]: value });

  for (const [id, model] of project.models) {
    const node = project.nodes.get(id);
    if (node?.kind !== 'model' || node.playback === 'off') continue;
    const cues = keysOf(animation, { target: id, property: 'clip' });
    const cue = cues.findLast((key) => key.frame <= frame) ?? (cues[0] && { ...cues[0], frame: 0 });
    const clip = cue ? (cue.value as Id | null) : node.clip;
    const elapsed = cue ? (animation?.loop ? frame : sceneFrame) - cue.frame : sceneFrame;
    for (const each of clipValues(project, model, { ...node, clip }, elapsed)) drive(...each);
  }
  for (const { target, property, described, keys } of tracksOf(project, animation)) {
    const isEarly = described.triggers && frame < keys[0]!.frame;
    // Until a lap's first event, the last one of the lap before is in force.
    if (isEarly && sceneFrame <= frame) drive(target, property, described.default as KeyValue);
    else drive(target, property, valueAt(described, keys, isEarly ? Infinity : frame));
  }

  const moment = { frame, autoKey, driven };
  if (driven.size === 0) return { ...project, moment };
  const posed = <Item>(items: ReadonlyMap<Id, Item>) => {
    const result = new Map(items);
    for (const [id, values] of driven) {
      const item = items.get(id);
      if (item) result.set(id, { ...item, ...values });
    }
    return result;
  };
  const scene = { ...project.scene, ...driven.get(SCENE) };
  return {
    ...project,
    nodes: posed(project.nodes),
    materials: posed(project.materials),
    scene,
    moment,
  };
}

/** A cross-fade is too brief to edit in, so it counts as over. */
function* clipValues(
  project: Project,
  model: PlacedModel,
  { clip, clipSpeed, playback }: NodeOf<'model'>,
  elapsed: number,
): Generator<[Id, string, KeyValue]> {
  for (const chosen of chosenClips(model, clip)) {
    const { frames, tracks } = model.source.clips[chosen]!;
    const start = clipSpeed < 0 ? frames : 0;
    const frame = clipFrame(start + elapsed * clipSpeed, frames, playback === 'loop');
    for (const track of tracks) {
      const target = model.nodeIds[track.target]!;
      const property = track.member.slice(track.member.indexOf('.') + 1);
      const described = keyableOf(project, target)?.schema[property];
      if (!described) continue;
      const channels = sampleTrack(track, frame);
      if (property === 'rotation')
        yield [target, property, quatToDegrees(channels as unknown as Quat)];
      else if (property === 'visible') yield [target, property, channels[0]! >= 0.5];
      else yield [target, property, fromChannels(described, channels)];
    }
  }
}
