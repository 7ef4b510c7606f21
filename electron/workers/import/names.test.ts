import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stemOf, uniqueNames } from './names.ts';

function unique(wanted: string[]): string[] {
  const names = uniqueNames(wanted.keys(), (index) => ({ name: wanted[index]!, fallback: 'Node' }));
  return wanted.map((_, index) => names.get(index)!);
}

describe('uniqueNames', () => {
  it('numbers repeats, passing over names that are in use', () => {
    expect(unique(['a', 'a', 'a_1', 'a'])).toEqual(['a', 'a_2', 'a_1', 'a_3']);
  });

  it('lets a name from the file win over a made one', () => {
    expect(unique(['', ' ', 'Node'])).toEqual(['Node_1', 'Node_2', 'Node']);
  });

  it('treats the names of object properties as any other', () => {
    expect(unique(['__proto__', 'constructor', '__proto__'])).toEqual([
      '__proto__',
      'constructor',
      '__proto___1',
    ]);
  });

  it('never gives two things one name', () => {
    const name = fc.constantFrom('', 'a', 'a\n', 'a_1', 'a_2', 'a_1_1', 'Node', 'Node_1');
    fc.assert(
      fc.property(fc.array(name), (wanted) => new Set(unique(wanted)).size === wanted.length),
      { seed: 1 },
    );
  });
});

it.each([
  ['maps/wood.png', 'wood'],
  ['C:\\maps\\wood.v2.JPEG', 'wood.v2'],
  ['wood.001', 'wood.001'],
  ['.png', '.png'],
])('the stem of %s is %s', (path, stem) => {
  expect(stemOf(path)).toBe(stem);
});
