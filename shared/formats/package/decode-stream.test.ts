import { expect, it } from 'vitest';
import { decodeStream } from './decode-stream.ts';
import { unscaled } from './testing/builders.ts';

it.each([
  [{ values: Int8Array.of(-128, -127, 0, 127) }, [-1, -1, 0, 1]],
  [{ values: Uint8Array.of(0, 51, 255, 255), scale: 5, offset: [1, 2, 3] }, [1, 3, 8, 5]],
  [
    { values: Int16Array.of(-32_767, 0, 32_767, 0), components: 2, offset: [1, 2, 3] },
    [0, 2, 2, 2],
  ],
  [{ values: Float32Array.of(-4, 1, 2, 3), scale: 2 }, [-8, 2, 4, 6]],
  [{ values: Uint8Array.of(70, 30, 0, 0), attribute: 'weights' }, [70, 30, 0, 0]],
])('decodes stream %#', (stream, expected) => {
  const decoded = decodeStream(unscaled({ attribute: 'user0', components: 4, ...stream }));
  expect([...decoded]).toEqual(expected);
});
