import { expect, it } from 'vitest';
import { cArraySource } from './array.ts';
import { cIdentifier } from './identifier.ts';

it.each([
  ['title', 'title_lz10'],
  ['3d map.v2', 'data_3d_map_v2_lz10'],
  ['Café', 'Cafe_lz10'],
  ['日本', 'u65e5_u672c_lz10'],
  ['__LINE__', 'LINE_lz10'],
  ['a*/\nb', 'a_b_lz10'],
  ['', 'data_lz10'],
])('names %j', (stem, name) => {
  expect(cIdentifier(stem, 'lz10')).toBe(name);
});

it.each([
  [1, 'big', '0x01, 0x02, 0x03, 0x04, 0x05,'],
  [2, 'little', '0x0201, 0x0403, 0x0005,'],
  [2, 'big', '0x0102, 0x0304, 0x0500,'],
  [4, 'little', '0x04030201, 0x00000005,'],
  [4, 'big', '0x01020304, 0x05000000,'],
] as const)('fills the last of %i-byte, %s-endian elements with zeros', (bytes, endian, line) => {
  const element = { bytes, endian };
  expect(cArraySource(Uint8Array.of(1, 2, 3, 4, 5), { name: 'a', element })).toContain(
    `= {\n  ${line}\n};\nconst uint32_t a_size = 5;\n`,
  );
});
