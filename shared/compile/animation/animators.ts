import { animationsOf, currentAnimation } from '../../document/animation/animation.ts';
import { chosenClips } from '../../document/animation/model-clips.ts';
import type { Id } from '../../document/document.ts';
import {
  FRAMES_PER_SECOND,
  NONE,
  type AnimatorData,
  type ClipData,
  type SceneData,
  type TargetData,
} from '../../formats/package/scene-data.ts';
import { float } from '../floats.ts';
import { Table } from '../table.ts';
import { compileTracks, type Compiled } from './timeline.ts';

/** An animator for each placed model that has clips, then one for the timeline. */
export function compileAnimation(compiled: Compiled): Pick<SceneData, 'clips' | 'animators'> {
  const { project, nodeIndices, resources } = compiled;
  const clips = new Table<ClipData | Id, ClipData>();
  const animators: AnimatorData[] = [];

  const placed = [...project.models].flatMap(([id, model]) => {
    const [node, index] = [project.nodes.get(id), nodeIndices.get(id)];
    const plays = node?.kind === 'model' && index !== undefined && model.source.clips.length > 0;
    return plays ? { node, index, model } : [];
  });
  for (const { node, index, model } of placed.sort((a, b) => a.index - b.index)) {
    animators.push({
      node: index,
      targets: model.nodeIds.map((id) => ({ node: nodeIndices.get(id) ?? NONE, material: NONE })),
      clips: model.source.clips.map((clip) => clips.indexOf(clip, () => clip)),
      playing: node.playback === 'off' ? [] : chosenClips(model, node.clip),
      loop: node.playback !== 'once',
      speed: float(node.clipSpeed),
      fade: float(node.crossFade * FRAMES_PER_SECOND),
    });
  }

  const current = currentAnimation(project.document);
  if (current) {
    const all = animationsOf(project.document);
    const targets = new Table<Id, TargetData>();
    const targetOf = (id: Id) =>
      targets.indexOf(id, () => ({
        node: nodeIndices.get(id) ?? NONE,
        material: project.materials.has(id) ? resources.material(id) : NONE,
      }));
    const indices = all.map(([id, animation]) =>
      clips.indexOf(id, () => ({
        name: animation.name,
        frames: animation.frames,
        tracks: compileTracks(animation, compiled, targetOf),
      })),
    );
    animators.push({
      node: NONE,
      targets: targets.items,
      clips: indices,
      playing: [all.findIndex(([id]) => id === current[0])],
      loop: current[1].loop,
      speed: 1,
      fade: 0,
    });
  }
  return { clips: clips.items, animators };
}
