/** Estimates what effects can need, so that no package takes minutes to seek or gigabytes to play. */
import { FRAMES_PER_SECOND } from '../../formats/package/scene-data.ts';
import { DEFAULT_PARTICLE_SETTINGS, type Limits } from './settings.ts';
import { SLACK } from './stream.ts';
import { recordsPerParticle } from './swap-chain.ts';
import type { EffectTemplate, EmitterTemplate } from './template.ts';

/** For all of a scene's placed effects. Work is counted in steps of one plain particle. */
const BUDGET = { work: 5e8, bytes: 2 ** 29 };
const WORK = { force: 5, column: 4, child: 8, birth: 40, emitter: 100 };
/** In two draw buffers and a sorted copy, with every array in use. */
const RECORD_BYTES = 3 * 44;
const USUAL_BOUNCES = 4;

/** At least as many as are born in any run of this many steps, while only keys move nodes. */
function mostBorn(
  emitter: EmitterTemplate,
  steps: number,
  limits: Limits,
  bounces = Infinity,
): number {
  const { source, schedule, strongest: values } = emitter;
  if (!values.enabled) return 0;
  const most = steps * limits.maxEmissionPerStep;
  if (!source) return Math.min(most, schedule.mostBornIn(steps));

  const { trigger, count, rate } = values;
  const parents = mostBorn(
    source,
    trigger === 'birth' ? steps : steps + source.lifespan,
    limits,
    bounces,
  );
  const together = Math.min(steps, source.lifespan);
  if (trigger === 'path') {
    return Math.min(most, parents * Math.ceil((rate * together) / FRAMES_PER_SECOND));
  }
  const repeats = trigger === 'collision' && source.values.collision === 'bounce';
  return Math.min(most, parents * count[1] * (repeats ? Math.min(together, bounces) : 1));
}

/** A first guess at how long a stream must be. Travel and many bounces can need more. */
export function expectedLength(emitter: EmitterTemplate, limits: Limits): number {
  return mostBorn(emitter, emitter.lifespan, limits, USUAL_BOUNCES);
}

function longestStream(emitter: EmitterTemplate, limits: Limits): number {
  return Math.min(limits.maxStreamLength, mostBorn(emitter, emitter.lifespan, limits));
}

/** The work of seeking, and the memory of playing. */
function costOf(emitter: EmitterTemplate, { memory }: EffectTemplate, limits: Limits) {
  const { strongest: values, source, columns } = emitter;
  const length = longestStream(emitter, limits);
  const forces = [
    values.vortex || values.vortexPull,
    values.attraction,
    values.noise,
    values.collision !== 'none',
  ];
  const extras = [columns.moves, columns.trails];
  const stepping =
    1 + forces.filter(Boolean).length * WORK.force + extras.filter(Boolean).length * WORK.column;
  const watching = source ? longestStream(source, limits) * WORK.child : 0;
  const births = mostBorn(emitter, memory, limits);
  const living = Math.min(length * memory, births * emitter.lifespan);

  const room = Math.min(length * 2, limits.maxStreamLength) * SLACK;
  const words = Object.values(columns).reduce((sum, size) => sum + size);
  return {
    work:
      living * stepping +
      (watching + (births > 0 ? WORK.emitter : 0)) * memory +
      births * WORK.birth,
    bytes: room * (words * 4 + recordsPerParticle(emitter) * RECORD_BYTES),
  };
}

/**
 * The given limits, halved until the effects fit the budget, and if they had to be, the emitter most
 * to blame. The budget grows with a stream length above the default.
 */
export function fitBudget(effects: readonly EffectTemplate[], given: Limits) {
  const allowance = Math.max(1, given.maxStreamLength / DEFAULT_PARTICLE_SETTINGS.maxStreamLength);
  let costliest: EmitterTemplate | undefined;
  for (let share = 1; ; share /= 2) {
    const maxStreamLength = Math.floor(given.maxStreamLength * share);
    const maxEmissionPerStep =
      maxStreamLength > 0 ? Math.ceil(given.maxEmissionPerStep * share) : 0;
    const limits: Limits = { maxEmissionPerStep, maxStreamLength };
    const costs = effects.flatMap((effect) =>
      effect.emitters.map((emitter) => {
        const { work, bytes } = costOf(emitter, effect, limits);
        return { emitter, work: work / BUDGET.work, bytes: bytes / BUDGET.bytes };
      }),
    );
    const total = (key: 'work' | 'bytes') => costs.reduce((sum, cost) => sum + cost[key], 0);
    if (Math.max(total('work'), total('bytes')) <= allowance) return { limits, costliest };
    costliest ??= costs.reduce((a, b) => (b.work + b.bytes > a.work + a.bytes ? b : a)).emitter;
  }
}
