import { expect } from 'vitest';

export function expectClose(actual: Iterable<number>, wanted: readonly number[], digits = 5): void {
  expect([...actual]).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
}
