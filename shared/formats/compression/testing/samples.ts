import fc from 'fast-check';
import { seededBytes } from '../../testing/seeded-bytes.ts';

export const hex = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(' ', ''), 'hex'));

export const repeated = (unit: Uint8Array, length: number) =>
  new Uint8Array(length).map((_, at) => unit[at % unit.length]!);

/** Stretches of noise and of short periods, from few seeds so that they recur. */
export const patchwork = fc
  .array(
    fc.record({
      seed: fc.nat(3),
      alphabet: fc.constantFrom(2, 4, 256),
      period: fc.constantFrom(1, 2, 3, 4, 7, 40, 700),
      length: fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 700 })),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map((pieces) =>
    Uint8Array.from(
      pieces.flatMap(({ seed, alphabet, period, length }) => [
        ...repeated(seededBytes(period, seed, alphabet), length),
      ]),
    ),
  );

/** Short data of two values, where the choices between tokens are closest. */
export const coinTosses = fc.uint8Array({ max: 1, minLength: 1, maxLength: 60, size: 'max' });
