import { expect } from 'vitest';

export function expectClose(actual, wanted, digits = 4) {
  expect([...actual]).toEqual([...wanted].map((value) => expect.closeTo(value, digits)));
}
