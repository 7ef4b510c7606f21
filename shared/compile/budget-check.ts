import type { Id } from '../document/document.ts';
import type { Problem } from '../document/problem.ts';
import type { SceneData } from '../formats/package/scene-data.ts';
import { fitBudget } from '../runtime/particles/budget.ts';
import { effectRecipes } from '../runtime/particles/placed-effects.ts';
import { DEFAULT_PARTICLE_SETTINGS } from '../runtime/particles/settings.ts';
import { createTemplate } from '../runtime/particles/template.ts';

/** Asks the runtime's own budget whether a player would thin the effects out. */
export function* checkBudget(data: SceneData, nodeIds: readonly Id[]): Generator<Problem> {
  const effects = effectRecipes(data);
  const templates = effects.map(({ seed, recipes }) => createTemplate(seed, recipes));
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
