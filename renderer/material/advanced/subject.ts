import { findTexture } from '#shared/built-in/built-in.ts';
import { compileLighting } from '#shared/compile/material/lighting.ts';
import type { Id, Material } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { changeValue } from '#shared/document/edits/values.ts';
import { isEqual } from '#shared/document/equal.ts';
import { pipelineOf } from '#shared/document/material/pipeline.ts';
import type { Project } from '#shared/document/resolve.ts';
import { TABLES } from '#shared/document/schema/material/lighting.ts';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import { filledSlots } from '#shared/document/schema/material/slots.ts';
import { defaultsOf, type Values } from '#shared/document/schema/property.ts';
import { objectsTarget, type Target } from '../../panels/inspector/target.ts';
import type { TextureNames } from './formula.ts';
import { curveLike } from './table-shapes.ts';
import { drawnValues, isOwn, partOfKey, takeOver, valuesOfPart } from './take-over.ts';

/** The material that the view shows, as it really draws. */
export type Subject = NonNullable<ReturnType<typeof subjectOf>>;

const DEFAULTS = defaultsOf(materialSchema);

export function subjectOf(project: Project, id: Id) {
  const [material, stored] = [project.materials.get(id), objectsTarget(project, [id])];
  if (!material || !stored) return null;
  const pipeline = pipelineOf(material, project);
  const values = drawnValues(material, project);
  const unedited = uneditedValues(material, stored.original as Material | undefined, project);

  const prepared = (key: string, then: Edit) => {
    const part = partOfKey(key);
    return part ? takeOver(id, part, then) : then;
  };
  const change: Target['change'] = (key, changer) => (draft, before) => {
    const now: Material & Values = drawnValues(before.materials.get(id)!, before);
    const value = changer(now[key], now);
    if (!isEqual(value, now[key])) prepared(key, setting(id, now, key, value))(draft, before);
  };
  const target: Target = {
    ...stored,
    active: values,
    original: stored.original && unedited,
    prepared,
    change,
    reset: (key) => change(key, () => unedited[key]),
  };
  const names: TextureNames = Object.fromEntries(
    filledSlots(material).map((slot) => [
      slot,
      findTexture(project, material[`${slot}.texture`])?.name,
    ]),
  );
  return { id, project, pipeline, values, unedited, target, names, ...compileLighting(pipeline) };
}

/** Where a value takes the place of something that follows other values, it starts as that looks. */
function setting(id: Id, now: Material, key: string, value: unknown): Edit {
  if (key === 'transparency' && value === 'custom') return takeOver(id, 'blending');
  const table = TABLES.find((each) => key === `${each}.shape`);
  const edit = changeValue(id, key, value);
  if (!table || value !== 'curve') return edit;
  return allOf([changeValue(id, `${table}.curve`, curveLike(now, table)), edit]);
}

/** What a row is marked against and reset to: the linked file's value, or else the preset's. */
function uneditedValues(material: Material, original: Material | undefined, project: Project) {
  const preset = drawnValues({ ...material, ownStages: false, ownLighting: false }, project);
  const base = drawnValues(original ?? { name: '', ...DEFAULTS }, project);
  const parts = (['stages', 'lighting'] as const).map((part) =>
    valuesOfPart(isOwn(material, part) && isOwn(base, part) ? base : preset, part),
  );
  const blending = valuesOfPart(isOwn(material, 'blending') ? base : preset, 'blending');
  return Object.assign({ ...base }, ...parts, blending) as Values;
}
