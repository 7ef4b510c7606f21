import type { Id } from '#shared/document/document.ts';
import type { Edit } from '#shared/document/edits/edit.ts';
import {
  renameTracks,
  storedMaterial,
  storeValues,
} from '#shared/document/edits/material-values.ts';
import { inGroup } from '#shared/document/schema/material/group.ts';
import { ONE_STAGE, STAGES } from '#shared/document/schema/material/stages.ts';
import { defaultsOf } from '#shared/document/schema/property.ts';
import { stageAt } from './formula.ts';
import { drawnValues, takeOver } from './take-over.ts';

/** For each place, the stage that goes there, or `null` for an idle one. */
export type Order = readonly (number | null)[];

const PLACES: Order = STAGES.map((_, at) => at);
const IDLE = defaultsOf(ONE_STAGE);

export const swapped = (a: number, b: number): Order => PLACES.with(a, b).with(b, a);
export const cleared = (at: number): Order => PLACES.with(at, null);
export const inserted = (at: number): Order => PLACES.toSpliced(at, 0, null).slice(0, -1);
export const removed = (at: number): Order => [...PLACES.toSpliced(at, 1), null];

/** The keys of a stage's constant go with it. */
export function arrangeStages(id: Id, order: Order): Edit {
  return takeOver(id, 'stages', (draft, project) => {
    const values = drawnValues(storedMaterial(draft, project, id)!, project);
    order.forEach((from, at) => {
      const stage = from === null ? IDLE : stageAt(values, from);
      storeValues(id, inGroup(STAGES[at]!, stage))(draft, project);
    });
    renameTracks(id, (property) => {
      const from = STAGES.findIndex((stage) => property.startsWith(`${stage}.`));
      if (from < 0) return property;
      const to = STAGES[order.indexOf(from)];
      return to && property.replace(STAGES[from]!, to);
    })(draft, project);
  });
}
