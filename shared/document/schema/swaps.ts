import { groupSchemas } from './material/group.ts';
import { reference } from './property.ts';

export const SWAPS = [
  'swap0',
  'swap1',
  'swap2',
  'swap3',
  'swap4',
  'swap5',
  'swap6',
  'swap7',
] as const;

/**
 * Each gives the parts of a mesh that have one of its file's materials another. They go by material
 * and not by number, since a new export may have its parts in another order.
 */
export const swapsSchema = groupSchemas(SWAPS, () => ({
  from: reference('Replaced material', { to: 'material', empty: 'None' }),
  to: reference('Part’s material', { to: 'material', empty: 'From the model' }),
}));
