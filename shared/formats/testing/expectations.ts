import { expect } from 'vitest';
import { FormatError } from '../errors.ts';

/** `toEqual` takes seconds over megabytes, and then prints them. */
export function expectSameBytes(actual: Uint8Array, expected: Uint8Array): void {
  expect(actual.length).toBe(expected.length);
  if (Buffer.compare(actual, expected) === 0) return;
  expect.fail(
    `The bytes differ from offset ${actual.findIndex((byte, at) => byte !== expected[at])}`,
  );
}

/** The `FormatError` that `run` throws, if it throws. Any other error fails the test. */
export function refusalOf(run: () => unknown): FormatError | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
