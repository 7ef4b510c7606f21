/** The options that a scene uses, each with the scene as it would be if that use were mistaken. */
import * as enums from '../../../formats/package/material-enums.ts';
import type { SceneData } from '../../../formats/package/scene-data.ts';

const optionsOf = ({ codes }) => Object.keys(codes);
const numbersOf = (enumeration) => optionsOf(enumeration).map(Number);
const SWITCH = [false, true];
const LIT = 'materials.0.lighting';
const LOOKUP = `${LIT}.lookups.#`;
const STAGE = 'materials.0.stages.#';

/** By path, where `#` is any place in a list. */
const OPTIONS: Record<string, readonly unknown[]> = {
  [`${STAGE}.color.function`]: optionsOf(enums.colorFunction),
  [`${STAGE}.alpha.function`]: optionsOf(enums.alphaFunction),
  [`${STAGE}.color.sources.#`]: optionsOf(enums.source),
  [`${STAGE}.alpha.sources.#`]: optionsOf(enums.source),
  [`${STAGE}.color.operands.#`]: optionsOf(enums.colorOperand),
  [`${STAGE}.alpha.operands.#`]: optionsOf(enums.alphaOperand),
  [`${STAGE}.color.scale`]: numbersOf(enums.stageScale),
  [`${STAGE}.alpha.scale`]: numbersOf(enums.stageScale),
  [`${STAGE}.color.stores`]: [true],
  [`${STAGE}.alpha.stores`]: [true],
  [`${STAGE}.colorFrom`]: optionsOf(enums.colorFrom),
  [`${STAGE}.alphaFrom`]: optionsOf(enums.alphaFrom),
  [`${LOOKUP}.name`]: optionsOf(enums.tableName),
  [`${LOOKUP}.input`]: optionsOf(enums.tableInput),
  [`${LOOKUP}.signed`]: SWITCH,
  [`${LOOKUP}.scale`]: numbersOf(enums.tableScale),
  [`${LIT}.fresnelTo`]: optionsOf(enums.fresnelTo),
  [`${LIT}.bump`]: optionsOf(enums.bump),
  ...Object.fromEntries(
    ['enabled', 'clampHighlights', 'twoSided', 'geometric0', 'geometric1', 'bumpKeepsZ'].map(
      (name) => [`${LIT}.${name}`, SWITCH],
    ),
  ),
  'materials.0.textures.#.mapping': optionsOf(enums.mapping),
  'materials.0.textures.#.wrapU': optionsOf(enums.wrap),
  'materials.0.textures.#.wrapV': optionsOf(enums.wrap),
  // All but `never`, which leaves no picture.
  'materials.0.alphaTest': optionsOf(enums.comparison).slice(1),
  'materials.0.blendEquation': optionsOf(enums.blendEquation),
  'materials.0.fogged': SWITCH,
  'settings.fog': ['none', 'linear', 'exponential', 'squared'],
  'lights.#.type': ['ambient', 'directional', 'point', 'spot'],
  'lights.#.falloff': ['smooth', 'linear', 'inverseSquare'],
  'lights.#.diffuse': SWITCH,
  'lights.#.specular': SWITCH,
};

export const EVERY_FEATURE = Object.entries(OPTIONS).flatMap(([path, options]) =>
  options.map((option) => `${path} = ${option}`),
);

/** Each value on a path, and the way to a copy of `tree` that has another there. */
function* valuesAt(tree, [step, ...rest]: string[]) {
  for (const key of step === '#' ? tree.keys() : [step]) {
    const put = (value) => Object.assign(Array.isArray(tree) ? [] : {}, tree, { [key]: value });
    if (rest.length === 0) yield { value: tree[key], put };
    else {
      for (const inner of valuesAt(tree[key], rest)) {
        yield { value: inner.value, put: (value) => put(inner.put(value)) };
      }
    }
  }
}

/** The next option stands in, unless it is all but the same, or needs a texture or a UV set. */
function mistakeFor(path: string, value: unknown) {
  const options = OPTIONS[path];
  if (path.includes('sources')) return value === 'constant' ? 'vertexColor' : 'constant';
  if (value === 'less' || value === 'greater') return 'always';
  if (path.endsWith('stores')) return false;
  if (value === 'cube') return 'view';
  if (path.endsWith('mapping')) return value === 'sphere' ? 'projection' : 'sphere';
  return options[(options.indexOf(value) + 1) % options.length];
}

export function* usesIn(scene: SceneData) {
  for (const path of Object.keys(OPTIONS)) {
    if (path.endsWith('bump') && scene.materials[0].textures.length === 0) continue;
    for (const { value, put } of valuesAt(scene, path.split('.'))) {
      yield {
        feature: `${path} = ${value}`,
        mistaken: (): SceneData => put(mistakeFor(path, value)),
      };
    }
  }
}
