import { compileDrawState } from '#shared/compile/material/draw-state.ts';
import type { Id, Material } from '#shared/document/document.ts';
import type { Edit } from '#shared/document/edits/edit.ts';
import {
  renameTracks,
  storedMaterial,
  storeValues,
} from '#shared/document/edits/material-values.ts';
import { pipelineOf } from '#shared/document/material/pipeline.ts';
import type { Project } from '#shared/document/resolve.ts';
import { lightingSchema } from '#shared/document/schema/material/lighting.ts';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import { stagesSchema } from '#shared/document/schema/material/stages.ts';
import { defaultsOf, type Values } from '#shared/document/schema/property.ts';

/** What a preset or a transparency mode decides, until the artist takes it over. */
export type Part = 'stages' | 'lighting' | 'blending';

const PARTS: Readonly<Record<Part, { flag: string; own: unknown; keys: readonly string[] }>> = {
  stages: { flag: 'ownStages', own: true, keys: Object.keys(stagesSchema) },
  lighting: { flag: 'ownLighting', own: true, keys: Object.keys(lightingSchema) },
  blending: {
    flag: 'transparency',
    own: 'custom',
    keys: ['alphaTest', 'blendEquation', 'sourceFactor', 'targetFactor'],
  },
};

const DEFAULTS = defaultsOf(materialSchema);

export const partOfKey = (key: string): Part | undefined =>
  (Object.keys(PARTS) as Part[]).find((part) => PARTS[part].keys.includes(key));

export const isOwn = (material: Values, part: Part): boolean =>
  material[PARTS[part].flag] === PARTS[part].own;

export const valuesOfPart = (values: Values, part: Part): Values =>
  Object.fromEntries(PARTS[part].keys.map((key) => [key, values[key]]));

/** With every part as it really draws. */
export function drawnValues(material: Material, project: Pick<Project, 'textures'>): Material {
  const { values } = pipelineOf(material, project);
  if (isOwn(material, 'blending')) return values;
  const { alphaTest, blended, blendEquation, sourceFactor, targetFactor } =
    compileDrawState(material);
  return blended
    ? { ...values, alphaTest, blendEquation, sourceFactor, targetFactor }
    : { ...values, alphaTest, blendEquation: 'none' };
}

/** The changes that make a part the artist's own and leave the picture as it is. */
function takenOver(material: Material, project: Project, part: Part): Values {
  if (isOwn(material, part)) return {};
  const { flag, own } = PARTS[part];
  return { ...valuesOfPart(drawnValues(material, project), part), [flag]: own };
}

/** Takes a part over, then makes an edit that sees it so. */
export function takeOver(id: Id, part: Part, then?: Edit): Edit {
  return (draft, project) => {
    const material = project.materials.get(id);
    if (!material) return;
    const changes = takenOver(storedMaterial(draft, project, id)!, project, part);
    storeValues(id, changes)(draft, project);
    const materials = new Map(project.materials).set(id, { ...material, ...changes });
    then?.(draft, { ...project, materials });
  };
}

/** Gives a part back to the preset. Nothing of the artist's version stays in the file. */
export function handBack(id: Id, part: 'stages' | 'lighting'): Edit {
  return (draft, project) => {
    const unedited = valuesOfPart(project.originals.get(id) ?? DEFAULTS, part);
    storeValues(id, { ...unedited, [PARTS[part].flag]: false })(draft, project);
    renameTracks(id, (key) => (key in unedited ? undefined : key))(draft, project);
  };
}
