import { expect, test } from 'vitest';
import { decodeString as decode } from './strings.ts';

test('a name from a Japanese code page keeps its letters and its class', () => {
  const name = Buffer.from([0x82, 0xa4, 0x82, 0xc5, 0, 1, ...Buffer.from('Model')]);
  expect(decode(name)).toBe('うで\0\x01Model');
});
