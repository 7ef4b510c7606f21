import fc from 'fast-check';
import { expect } from 'vitest';
import { importModel } from '../model.ts';

const WORDS = [
  '',
  '-1',
  '0',
  '7',
  '-9',
  '4294967296',
  '1e38',
  '1e99',
  'nan',
  'x',
  '#',
  '"',
  '<',
  '\n',
];

/** Damages words of `text` and cuts it short. Each result must import or give a `FormatError`. */
export async function fuzzText(
  text: string,
  sideFiles: ReadonlyMap<string, Uint8Array> = new Map(),
) {
  const words = text.split(/(?<=[\s>"/])|(?=[\s<"/])/);
  const place = fc.noBias(fc.nat(words.length - 1));
  const replacement = fc.oneof(
    fc.constantFrom(...WORDS),
    place.map((at) => words[at]!),
  );
  const edits = fc.array(fc.tuple(place, replacement), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(
    edits,
    fc.option(place, { freq: 2 }),
    fc.boolean(),
    async (changes, end, cuts) => {
      const damaged = [...words];
      for (const [at, word] of changes) damaged[at] = word;
      const bytes = Buffer.from(damaged.slice(0, (cuts && end) || undefined).join(''));
      const outcome = await importModel({ name: 'fuzz', bytes, sideFiles }).then(
        ({ kind }) => kind,
        (error: Error) => (error.name === 'FormatError' ? error.name : Promise.reject(error)),
      );
      outcomes.add(outcome);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
  expect([...outcomes].sort()).toEqual(['FormatError', 'model']);
}
