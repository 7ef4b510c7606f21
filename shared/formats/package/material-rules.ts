/** Checks that a material asks for nothing that the device lacks. */
import { TABLE_ENTRIES } from '../gpu/tables.ts';
import { checkEach, type Problem } from './layout.ts';
import { BUFFERED_STAGES, MAX_STAGES, TEXTURE_UNITS } from './material-data.ts';
import type * as Data from './scene-data.ts';

const UNIT_SOURCES: readonly Data.Source[] = ['texture0', 'texture1', 'texture2'];

const sourcesOf = ({ color, alpha }: Data.StageData) => [...color.sources, ...alpha.sources];

export function fitTextureUnits({ length }: readonly Data.TextureBinding[]): Problem {
  return length > TEXTURE_UNITS
    ? ` need ${length} units, but there are ${TEXTURE_UNITS}`
    : undefined;
}

export function mappingFits(
  { mapping, texture }: Data.TextureBinding,
  { textures }: Data.SceneData,
  unit: number,
): Problem {
  if (unit > 0 && (mapping === 'cube' || mapping === 'projection')) {
    return ` has a ${mapping} mapping, which works only on unit 0`;
  }
  const isCube = textures[texture]!.cube ?? false;
  if (isCube === (mapping === 'cube')) return undefined;
  return ` has a ${mapping} mapping, but texture ${texture} is ${isCube ? 'a' : 'not a'} cube map`;
}

export function entriesFit({ words }: Data.TableData): Problem {
  if (words.length !== TABLE_ENTRIES) return ` has ${words.length} entries, not ${TABLE_ENTRIES}`;
  const wide = words.findIndex((word) => word >>> 24 !== 0);
  return wide < 0 ? undefined : `.words[${wide}] has more than 24 bits`;
}

export function lookupsDiffer(lookups: readonly Data.LookupData[]): Problem {
  const names = lookups.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  return repeated && ` have ${repeated} twice`;
}

export function fitStages({ length }: readonly Data.StageData[]): Problem {
  if (length >= 1 && length <= MAX_STAGES) return undefined;
  return ` number ${length}, but there must be from 1 to ${MAX_STAGES}`;
}

export function stageFitsPlace(
  stage: Data.StageData,
  _scene: Data.SceneData,
  place: number,
): Problem {
  if (place === 0 && sourcesOf(stage).includes('previous')) {
    return ' reads the previous stage, but it is the first';
  }
  if (place < BUFFERED_STAGES || !(stage.color.stores || stage.alpha.stores)) return undefined;
  return ` stores in the buffer, which only the first ${BUFFERED_STAGES} can do`;
}

export function unitsExist({ textures, lighting, stages }: Data.MaterialData): Problem {
  const unbound = (unit: number) =>
    unit < textures.length ? undefined : ` reads unit ${unit}, which has no texture`;
  const bump = lighting.enabled && lighting.bump !== 'none' && unbound(lighting.bumpUnit);
  if (bump) return `.lighting${bump}`;
  const stage = checkEach(stages, (each) =>
    unbound(Math.max(...sourcesOf(each).map((source) => UNIT_SOURCES.indexOf(source)))),
  );
  return stage && `.stages${stage}`;
}

/** The device applies factors to `min` and `max`, and WebGL does not. */
export function blendsAlike({
  blendEquation,
  sourceFactor,
  targetFactor,
}: Data.DrawState): Problem {
  if (blendEquation !== 'min' && blendEquation !== 'max') return undefined;
  if (sourceFactor === 'one' && targetFactor === 'one') return undefined;
  return ` blends by ${blendEquation}, whose factors must both be one`;
}
