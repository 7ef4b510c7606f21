import { Option } from 'commander';
import { importSchema, type ImportSettings } from '#shared/document/schema/import-settings.ts';
import { decimal, wholeNumber } from './arguments.ts';

/** Each is named so that commander gives its value under the setting's own key. */
const FLAGS: Readonly<Record<keyof ImportSettings, readonly [flag: string, help: string]>> = {
  unit: ['--unit <unit>', "the length of one of the file's units"],
  upAxis: ['--up-axis <axis>', "the file's axis that points up"],
  triangleTarget: ['--triangle-target <count>', 'simplify to at most this many triangles'],
  quantise: ['--no-quantise', 'keep vertices as 32-bit floats'],
  invertAlpha: ['--invert-alpha', 'invert the alpha of vertex colours'],
  bonePalette: ['--bone-palette <count>', 'the most bones in one draw'],
  normaliseWeights: ['--normalise-weights', 'scale skin weights that do not add up to 100%'],
  bakeClips: ['--bake-clips', 'store a linear key for every frame'],
  keyTolerance: ['--key-tolerance <mm>', 'drop keys while nodes stay within this distance'],
};

/** Their choices, ranges and defaults are the inspector's. */
export function importOptions(): Option[] {
  return Object.entries(importSchema).map(([key, property]) => {
    const option = new Option(...FLAGS[key as keyof ImportSettings]);
    if (property.type === 'flag') return option;
    option.default(property.default);
    if (property.type === 'choice') return option.choices(Object.keys(property.options));
    const { min = 0, max = Infinity, whole } = property;
    return option.argParser(whole ? wholeNumber(max, min) : decimal(min, max));
  });
}
