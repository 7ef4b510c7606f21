import { expect, it } from 'vitest';
import { joined } from '../bytes.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { matchToken } from './far-tokens.ts';
import { MatchTree } from './match-tree.ts';
import { repeated } from './testing/samples.ts';

const limits = { window: 256, maxLength: 80 };
const runs = Array.from(seededBytes(80, 4, 100), (length, at) =>
  new Uint8Array(length).fill(at % 3),
);

it.each([
  ['noise', seededBytes(900, 1, 2)],
  ['a short period', repeated(seededBytes(7, 2), 200)],
  ['a period as long as the window', repeated(seededBytes(256, 3, 4), 700)],
  ['runs', joined(runs)],
])('finds the nearest longest match in %s, as a full search does', (_, bytes) => {
  const { firsts, matches } = [...new MatchTree(bytes, limits).blocks()][0]!;
  const searched = Array.from(bytes, (_, at) => {
    const found = [];
    const limit = Math.min(limits.maxLength, bytes.length - at);
    for (let distance = 1, longest = 2; distance <= Math.min(at, limits.window); distance++) {
      let length = 0;
      while (length < limit && bytes[at + length] === bytes[at + length - distance]) length++;
      if (length > longest) found.push(matchToken((longest = length), distance));
    }
    return found;
  });
  const listed = Array.from(bytes, (_, at) => [...matches.subarray(firsts[at], firsts[at + 1])]);
  expect(listed.map((found) => found.at(-1))).toEqual(searched.map((found) => found.at(-1)));
  expect(listed).toEqual(
    searched.map((found, at) => found.filter((match) => listed[at]!.includes(match))),
  );
});
