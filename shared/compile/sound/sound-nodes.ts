import { keysOf } from '../../document/animation/animation.ts';
import type { Id, NodeOf } from '../../document/document.ts';
import { effectOf } from '../../document/effects.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import { ancestorsOf } from '../../document/tree.ts';
import {
  NONE,
  type EmitterData,
  type SceneData,
  type SoundNodeData,
} from '../../formats/package/scene-data.ts';
import { float } from '../floats.ts';
import type { Resources } from '../resources.ts';

type Sound = NodeOf<'sound'>;
type Particles = Pick<SceneData, 'effects' | 'emitters'>;
type Source = Pick<SoundNodeData, 'effect' | 'emitter'>;

const NO_SOURCE: Source = { effect: NONE, emitter: NONE };

/** A node whose sound is lost, or not built yet, is left out. */
export function compileSoundNodes(
  project: Project,
  nodeIndices: ReadonlyMap<Id, number>,
  resources: Resources,
  particles: Particles,
) {
  const soundNodes: SoundNodeData[] = [];
  const problems: Problem[] = [];
  for (const [id, node] of project.nodes) {
    if (node.kind !== 'sound') continue;
    const source =
      node.plays === 'effect' ? sourceOf(project, id, nodeIndices, particles) : NO_SOURCE;
    const sound = resources.sound(node.sound);
    const emitters = particles.emitters.filter((each, at) =>
      source.emitter === NONE ? each.effect === source.effect : at === source.emitter,
    );
    // An emitter that particles set off starts afresh for each of them.
    const isSetOff = source.emitter !== NONE && emitsGroups(emitters[0]!);
    const event = isSetOff && node.event === 'start' ? 'burst' : node.event;
    if (sound !== NONE) {
      soundNodes.push({
        node: nodeIndices.get(id)!,
        sound,
        volume: float(node.volume),
        pitch: float(node.pitch),
        positioned: node.positioned,
        near: float(node.near),
        far: float(node.far),
        falloff: node.falloff,
        plays: node.plays === 'effect' && source.effect === NONE ? 'game' : node.plays,
        ...source,
        event,
        interval: float(node.interval),
      });
    }
    const isLost = node.sound !== null && project.document.assets[node.sound]?.kind !== 'sound';
    const fault = isLost
      ? 'has lost its sound. Choose another.'
      : faultIn(project, id, { ...node, event }, source, emitters);
    if (!fault) continue;
    problems.push({
      severity: isLost ? 'error' : 'warning',
      message: `“${node.name}” ${fault}`,
      subject: { type: 'node', id },
    });
  }
  return { soundNodes, problems };
}

/** The nearest emitter or effect that it is inside. */
function sourceOf(
  project: Project,
  id: Id,
  nodeIndices: ReadonlyMap<Id, number>,
  { effects, emitters }: Particles,
): Source {
  const above = [...ancestorsOf(project, id)].find((each) => effectOf(project, each));
  if (above === undefined) return NO_SOURCE;
  return {
    effect: effects.findIndex(({ node }) => node === nodeIndices.get(effectOf(project, above)!)),
    emitter: emitters.findIndex(({ node }) => node === nodeIndices.get(above)),
  };
}

const emitsGroups = ({ trigger }: EmitterData) => trigger !== 'effect' && trigger !== 'path';

const hasBursts = (emitter: EmitterData) =>
  emitsGroups(emitter) || (emitter.trigger === 'effect' && emitter.bursts.length > 0);

function faultIn(
  { document }: Project,
  id: Id,
  { sound, plays, event, positioned, near, far }: Sound,
  source: Source,
  emitters: readonly EmitterData[],
): string | undefined {
  if (sound === null) return 'has no sound. Choose one.';
  if (plays === 'timeline') {
    const starts = Object.values(document.animations)
      .flatMap((animation) => keysOf(animation, { target: id, property: 'playing' }))
      .some(({ value }) => value === true);
    if (!starts) return 'plays on the timeline, but no key starts it. Turn Playing on and key it.';
  }
  if (plays === 'effect') {
    if (source.effect === NONE) return 'plays by an effect, but is not in one. Move it into one.';
    if (event === 'burst' && !emitters.some(hasBursts)) {
      return 'plays at each burst, but there are none. Give its emitter one.';
    }
    if (event === 'collision' && emitters.every(({ collision }) => collision === 'none')) {
      return 'plays at collisions, but the particles have nothing to hit. Give its emitter a floor.';
    }
  }
  if (positioned && far <= near) return 'cuts out with no fade. Raise Silent beyond.';
  return undefined;
}
