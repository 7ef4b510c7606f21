import { findTexture } from '../../built-in/built-in.ts';
import type { Id } from '../../document/document.ts';
import { pipelineOf } from '../../document/material/pipeline.ts';
import { sourcesRead, type Shortage } from '../../document/material/units.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import { SLOTS } from '../../document/schema/material/slots.ts';
import { SOURCE_LABELS } from '../../document/schema/material/stages.ts';
import { isChangingKind } from '../../document/textures.ts';

const CAUSES: Readonly<Record<Shortage, string>> = {
  units: 'the device binds only three textures. Move up those that matter most, or remove some.',
  firstUnit: 'only one texture can have a cube or camera mapping. Change the mapping of one.',
  bump: 'the device takes one normal map or one tangent map. Remove the other.',
  mask: 'a material has one highlight mask. Remove the other.',
  stages:
    'it would take more than the device’s six stages. Remove a texture, or the vertex colours.',
  notCube: 'a cube mapping needs a cube map. Set the texture’s Use to Automatic or Cube map.',
  notFlat: 'a cube map needs a cube mapping. Change the mapping, or the texture’s Use.',
};

const list = new Intl.ListFormat('en-GB');

/** Of the materials that the scene shows. */
export function* materialProblems(project: Project, ids: readonly Id[]): Generator<Problem> {
  for (const id of ids) {
    const { values, ...units } = pipelineOf(project.materials.get(id)!, project);
    const leftOut = units.leftOut.filter(
      ({ slot }) => !isChangingKind(project.textureStates.get(values[`${slot}.texture`]!)),
    );
    const warn = (fault: string): Problem => ({
      severity: 'warning',
      message: `“${values.name}” ${fault}`,
      subject: { type: 'material', id },
    });
    for (const cause of new Set(leftOut.map(({ shortage }) => shortage))) {
      const names = leftOut
        .filter(({ shortage }) => shortage === cause)
        .map(({ slot }) => `“${findTexture(project, values[`${slot}.texture`])!.name}”`);
      yield warn(`leaves out ${list.format(names)}: ${CAUSES[cause]}`);
    }
    if (!values.ownStages) continue;
    const read = sourcesRead(values);
    const empty = SLOTS.filter((slot) => read.has(slot) && values[`${slot}.texture`] === null);
    if (empty.length === 0) continue;
    const labels = list.format(empty.map((slot) => SOURCE_LABELS[slot]));
    yield warn(
      `has a stage that reads ${labels}, where there is none. Add one, or change the stage.`,
    );
  }
}
