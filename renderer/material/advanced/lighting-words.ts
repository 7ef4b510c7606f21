import { COLOR_LABELS } from '#shared/document/schema/material/stages.ts';
import type { ColorName, LightingData, TableName } from '#shared/formats/package/scene-data.ts';
import { anyStageReads } from './formula.ts';
import type { Subject } from './subject.ts';

/** What the stages' Light and Highlight are made of, less the terms that are always black. */
export function lightingFormulas(lighting: LightingData): Record<'Light' | 'Highlight', string> {
  const isOn = (...names: TableName[]) => lighting.lookups.some(({ name }) => names.includes(name));
  const term = (color: ColorName, ...factors: (string | false)[]) =>
    color === 'black' ? [] : [[COLOR_LABELS[color], ...factors.filter(Boolean)].join(' × ')];
  const sum = (...terms: string[][]) => terms.flat().join(' + ') || 'Black';
  return {
    Light: sum(term(lighting.emission), term('ambient'), term(lighting.diffuse, 'shading')),
    Highlight: sum(
      term(lighting.specular0, isOn('d0') && 'D0', lighting.geometric0 && 'geometric'),
      term(
        lighting.specular1,
        isOn('d1') && 'D1',
        isOn('red', 'green', 'blue') && 'Reflection',
        lighting.geometric1 && 'geometric',
      ),
    ),
  };
}

/** Why a table that is on changes nothing, and what to do about it. */
export function whyTableIsUnseen({ values }: Pick<Subject, 'values'>, table: TableName) {
  if (table === 'fresnel') {
    const { fresnelTo } = values;
    const sets = fresnelTo === 'both' ? (['primary', 'secondary'] as const) : [fresnelTo];
    if (sets.some((source) => anyStageReads(values, source, 'a'))) return undefined;
    return 'It shows once a stage reads the alpha that it sets.';
  }
  const [name, color] =
    table === 'd0' ? ['D0', values.specular0Term] : ['D1', values.specular1Term];
  if (color === 'black') return `It shows once ${name}’s colour, under Lighting, is not Black.`;
  if (values[color] === '#000000') return `It shows once ${COLOR_LABELS[color]} is not black.`;
  if (anyStageReads(values, 'secondary', 'rgb')) return undefined;
  return 'It shows once a stage reads Highlight.';
}
