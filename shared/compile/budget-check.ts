import type { Id } from '../document/document.ts';
import type { Problem } from '../document/problem.ts';
import type { NodeData, SceneData } from '../formats/package/scene-data.ts';
import { fitBudget } from '../runtime/particles/budget.ts';
import { effectRecipes, isMadeOf } from '../runtime/particles/placed-effects.ts';
import { DEFAULT_PARTICLE_SETTINGS } from '../runtime/particles/settings.ts';
import { createTemplate, type EffectTemplate } from '../runtime/particles/template.ts';

/** By the effect's node. Making them all anew would double the cost of an edit. */
const knownTemplates = new WeakMap<NodeData, EffectTemplate>();

/** Asks the runtime's own budget whether a player would thin the effects out. */
export function* checkBudget(data: SceneData, nodeIds: readonly Id[]): Generator<Problem> {
  const effects = effectRecipes(data);
  const templates = effects.map(({ node, seed, recipes }) => {
    const known = knownTemplates.get(data.nodes[node]!);
    if (known && isMadeOf(known, seed, recipes)) return known;
    const template = createTemplate(seed, recipes);
    knownTemplates.set(data.nodes[node]!, template);
    return template;
  });
  const { limits, costliest } = fitBudget(templates, DEFAULT_PARTICLE_SETTINGS);
  if (!costliest) return;
  const place = templates.flatMap(({ emitters }) => emitters).indexOf(costliest);
  const { node } = effects.flatMap(({ emitters }) => emitters)[place]!;
  const most = limits.maxStreamLength.toLocaleString('en');
  yield {
    severity: 'warning',
    message: `“${costliest.recipe.name}” costs the most in a scene that is over the particle budget, so every emitter is held to ${most} particles at once. Lower its rate or its life.`,
    subject: { type: 'node', id: nodeIds[node]! },
  };
}
