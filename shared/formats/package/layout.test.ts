import { expect, it } from 'vitest';
import { f32, u32 } from './fields.ts';
import { record, table, type Layout } from './layout.ts';
import { SectionReader } from './section-reader.ts';
import { SectionWriter } from './section-writer.ts';

const older = record<{ id: number }>('Thing', { id: u32() });
const newer = record<{ id: number; spin: number }>('Thing', {
  id: u32(),
  spin: { ...f32(), fallback: -1 },
});

function convert<From, To>(records: From[], from: Layout<From>, to: Layout<To>) {
  const writer = new SectionWriter(() => undefined);
  table(from).write(writer, writer.allocate(12, 4), records);
  return table(to).read(new SectionReader(writer.finish(), () => undefined), 0, 'things');
}

const things = [
  { id: 1, spin: 0.5 },
  { id: 2, spin: 0 },
];

it('reads an appended field from a newer file', () => {
  expect(convert(things, newer, newer)).toEqual(things);
});

it('lets an older reader step over an appended field', () => {
  expect(convert(things, newer, older)).toEqual([{ id: 1 }, { id: 2 }]);
});

it('gives an appended field its fallback in an older file', () => {
  expect(convert(things, older, newer)).toEqual(things.map(({ id }) => ({ id, spin: -1 })));
});

it('refuses records that lack a field with no fallback', () => {
  const strict = record<{ id: number; spin: number }>('Thing', { id: u32(), spin: f32() });
  expect(() => convert(things, older, strict)).toThrow('its Thing records cannot be 4 bytes');
});
