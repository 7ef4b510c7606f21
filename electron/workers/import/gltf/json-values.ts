import * as z from 'zod';

/** Makes the schema for an index into one of the file's lists. */
export type IndexInto = (list: string) => z.ZodNumber;

export const whole = z.int().min(0);
export const offset = whole.default(0);
export const number = z.number().optional();
export const numbers = (length: number) => z.array(z.number()).length(length).optional();
export const name = z.string().catch('');
export const uri = z
  .string()
  .transform((text) => text || undefined)
  .optional();
export const some = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.object(shape).partial().optional();
export const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);
