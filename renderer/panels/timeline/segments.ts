import { SCENE, type KeyValue } from '#shared/document/animation/animation.ts';
import { chosenClips } from '#shared/document/animation/model-clips.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { camerasOf } from '../../actions/camera.ts';
import { soundFacts } from '../../sound/facts.ts';
import type { Row } from './rows.ts';
import { triggerSegments } from './triggers.ts';

/** A stretch of time in which one camera or clip is in use, or a sound plays. */
export interface Segment {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** The frame of the key that starts it, if one does. */
  readonly key?: number;
  /** The frames that one pass of a clip takes. */
  readonly period?: number;
  readonly loops?: boolean;
}

export function segmentsOf(project: Project, row: Row, frames: number): Segment[] {
  const { kind, target, tracks } = row;
  if (kind === 'triggers') {
    const node = project.nodes.get(target);
    const sound = node?.kind === 'sound' ? soundFacts(project, node.sound) : undefined;
    if (node?.kind !== 'sound' || node.plays !== 'timeline' || !sound) return [];
    return triggerSegments(tracks[0]?.keys ?? [], sound, node.pitch, frames);
  }
  const describe = (value: KeyValue) =>
    target === SCENE
      ? { name: cameraName(project, value as Id | null) }
      : describeClip(project, target, value as Id | null);
  const keys = tracks[0]?.keys ?? [];
  if (keys.length === 0) {
    const node = project.nodes.get(target);
    const value = node?.kind === 'model' ? node.clip : project.scene.camera;
    return [{ ...describe(value), from: 0, to: frames }];
  }
  return keys.map(({ frame, value }, at) => ({
    ...describe(value),
    from: at === 0 ? 0 : frame,
    to: keys[at + 1]?.frame ?? Math.max(frame, frames),
    key: frame,
  }));
}

function cameraName(project: Project, id: Id | null): string {
  const camera = id === null ? camerasOf(project)[0]?.[1] : project.nodes.get(id);
  return camera?.name ?? 'Missing camera';
}

function describeClip(project: Project, id: Id, clip: Id | null) {
  const [model, node] = [project.models.get(id), project.nodes.get(id)];
  if (!model || node?.kind !== 'model') return { name: 'Missing clip' };
  const clips = chosenClips(model, clip).flatMap((at) => model.source.clips[at] ?? []);
  const name = clips.map((each) => each.name).join(', ');
  if (node.playback === 'off') return { name: `${name} (off)` };
  const longest = clips.reduce((most, each) => Math.max(most, each.frames), 0);
  return { name, period: longest / Math.abs(node.clipSpeed), loops: node.playback === 'loop' };
}
