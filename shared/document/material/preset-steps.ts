import type { MaterialValues } from '../schema/material/material.ts';
import { slotOf, type SlotName, type TextureUse } from '../schema/material/slots.ts';
import type { StageSource } from '../schema/material/stages.ts';
import { isLit } from './preset-lighting.ts';
import { blendStep, step, type Input, type Step } from './steps.ts';

function usedAs(material: MaterialValues, slots: readonly SlotName[], use: TextureUse) {
  return slots
    .map((name) => ({ name, ...slotOf(material, name) }))
    .filter((slot) => slot.use === use);
}

/** A reflection that multiplies takes the place of the light, as on bare metal. */
const mirrorOf = (material: MaterialValues, slots: readonly SlotName[]) =>
  isLit(material)
    ? usedAs(material, slots, 'reflection').find(({ blend }) => blend === 'multiply')?.name
    : undefined;

/** Whether a preset adds the emission after its textures, and not with its light. */
export const glowsLast = (material: MaterialValues, slots: readonly SlotName[]): boolean =>
  !material.tintEmission ||
  usedAs(material, slots, 'emission').length > 0 ||
  mirrorOf(material, slots) !== undefined;

const hasHighlight = (material: MaterialValues) =>
  material.ownLighting
    ? material.specular0Term !== 'black' || material.specular1Term !== 'black'
    : material.preset !== 'lambert';

/** A toon's bands come in with its highlight, so that is part of its light. */
export const addsHighlight = (material: MaterialValues): boolean =>
  isLit(material) && material.preset !== 'toon' && hasHighlight(material);

/** Without the Fresnel table, the highlight's alpha is 1 and a rim would cover everything. */
const hasRim = (material: MaterialValues) =>
  material.preset === 'rim' &&
  isLit(material) &&
  (!material.ownLighting ||
    (material['fresnel.shape'] !== 'off' && material.fresnelTo !== 'primary'));

/** The colour of a preset with these textures. It depends on no number or colour of the material. */
export function colorSteps(material: MaterialValues, slots: readonly SlotName[]): Step[] {
  const steps: Step[] = [];
  const push = (...more: Step[]): StageSource => (steps.push(...more), 'previous');
  const used = (use: TextureUse) => usedAs(material, slots, use);
  const mirror = mirrorOf(material, slots);

  const [base, ...layers] = used('base');
  let paint: StageSource | undefined = base?.name;
  for (const { name, blend } of layers) paint = push(blendStep(blend, paint!, name, name));

  const light = lightSteps(material, mirror, glowsLast(material, slots));
  if (light.length > 0 && steps.length > 0) {
    push({ ...steps.pop()!, stores: true });
    paint = 'buffer';
  }
  let color = light.length > 0 ? push(...light) : 'primary';
  if (base) color = push(blendStep(base.blend, color, paint!, base.name));
  for (const { name, blend, channel } of used('shade')) {
    color = push(blendStep(blend, color, [name, channel], name));
  }
  if (material.vertexColors) color = push(step('modulate', color, 'vertexColor'));

  if (addsHighlight(material)) {
    const [mask] = used('specular');
    const last = steps.at(-1);
    const hasRoom = last?.function === 'modulate' && !last.scale;
    if (mask) color = push(step('multiplyAdd', [mask.name, mask.channel], 'secondary', color));
    else if (hasRoom) color = push(step('multiplyAdd', ...steps.pop()!.inputs, 'secondary'));
    else color = push(step('add', color, 'secondary'));
  }

  for (const { name, blend } of used('reflection').filter(({ name }) => name !== mirror)) {
    const constant = material.reflectivity;
    if (blend === 'add')
      color = push({ ...step('multiplyAdd', name, 'constant', color), constant });
    else if (blend !== 'replace') color = push(blendStep(blend, color, name, name));
    else color = push({ ...step('interpolate', name, color, 'constant'), constant });
  }

  const glows = used('emission');
  for (const { name, channel } of glows) {
    color = push({
      ...step('multiplyAdd', [name, channel], 'constant', color),
      constant: 'emission',
    });
  }
  if (glows.length === 0 && glowsLast(material, slots)) {
    color = push({ ...step('add', color, 'constant'), constant: 'emission' });
  }
  if (hasRim(material)) {
    color = push({
      ...step('multiplyAdd', ['secondary', 'a'], 'constant', color),
      constant: 'specular2',
    });
  }
  return steps.length > 0 ? steps : [step('replace', color)];
}

/** None if the light is `primary` as it stands. */
function lightSteps(material: MaterialValues, mirror: SlotName | undefined, glowsLast: boolean) {
  const glow: Step = { ...step('add', 'previous', 'constant'), constant: 'emission' };
  const flat: Step = { ...step('replace', 'constant'), constant: 'diffuse' };
  if (!isLit(material)) return glowsLast ? [flat] : [flat, glow];
  const isToon = material.preset === 'toon';
  if (!mirror) return isToon ? [step('add', 'primary', 'secondary')] : [];
  const constant = material.reflectivity;
  const bands = step('multiplyAdd', 'secondary', ['constant', 'rgbInverse'], 'previous');
  return [
    { ...step('modulate', mirror, 'constant'), constant: 'diffuse' },
    { ...step('interpolate', 'previous', 'primary', 'constant'), constant },
    ...(isToon ? [{ ...bands, constant }] : []),
  ] satisfies Step[];
}

/** The first step's constant is the material's alpha. */
export function alphaSteps(material: MaterialValues, slots: readonly SlotName[]): Step[] {
  const covering = usedAs(material, slots, 'base').filter(({ blend }, at) =>
    at === 0 ? blend !== 'decal' : ['multiply', 'multiplyTwice'].includes(blend),
  );
  const factors: Input[] = [
    ...covering.map(({ name }) => name),
    ...usedAs(material, slots, 'opacity').map(({ name, channel }): Input => [
      name,
      channel === 'rgb' ? 'g' : channel,
    ]),
    ...(material.vertexColors ? (['vertexColor'] as const) : []),
  ];
  if (factors.length === 0) return [step('replace', 'constant')];
  return factors.map((factor, at) => step('modulate', at === 0 ? 'constant' : 'previous', factor));
}
