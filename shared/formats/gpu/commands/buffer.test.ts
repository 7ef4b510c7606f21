import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../testing/expectations.ts';
import { seededBytes } from '../../testing/seeded-bytes.ts';
import { CommandBuffer } from './buffer.ts';
import { readWrites } from './command.ts';
import { describeCommands } from './describe.ts';
import { MisalignedError } from './errors.ts';
import { RegisterState } from './register-state.ts';
import { bytesOfWords, wordsText } from './testing/words.ts';

function written(record) {
  const buffer = new CommandBuffer();
  record(buffer);
  return buffer.bytes;
}

describe('a buffer', () => {
  it.each([
    ['AABBCCDD 00050123', (buffer) => buffer.write(0x123, 0xaabb_ccdd, 0b0101)],
    ['80000000 000F0001', (buffer) => buffer.write(1, 1 << 31)],
    ['00000001 801F0040 00000002 00000000', (buffer) => buffer.writeConsecutive(0x40, [1, 2])],
    ['00000001 002F01C8 00000002 00000003', (buffer) => buffer.writeRepeated(0x1c8, [1, 2, 3])],
    ['12345678 000F0010 12345678 000F0010', (buffer) => buffer.end()],
    ['00000000 000F0040 12345678 000F0010', (buffer) => [buffer.write(0x40, 0), buffer.end()]],
  ])('writes %s', (words, record) => {
    expect(wordsText(written(record))).toBe(words);
  });

  it('splits more than 256 values among commands', () => {
    const values = Array.from({ length: 300 }, (_, at) => 3 * at);
    const writes = readWrites(written((buffer) => buffer.writeConsecutive(0x20, values)));
    expect(writes.map(({ register, value }) => [register, value])).toEqual(
      values.map((value, at) => [0x20 + at, value]),
    );
    expect(new Set(writes.map(({ command }) => command))).toEqual(new Set([0, 1032]));
  });

  it('takes nothing that would not fit its field, and no address off the grid', () => {
    const buffer = new CommandBuffer();
    for (const bad of [
      [0x1_0000, 0],
      [1, 0.5],
      [1, NaN],
      [1, 2 ** 32],
      [1, 0, 16],
    ]) {
      expect(() => buffer.write(...bad)).toThrow(RangeError);
    }
    expect(buffer.size).toBe(0);
    for (const texture of [0, 1]) buffer.writeAddress(0x85, { texture, start: 0, bits: 28 });
    expect(() => buffer.setTextureAddresses((texture) => 64 + texture)).toThrow(MisalignedError);
    expect(wordsText(buffer.bytes)).toBe('00000000 000F0085 00000000 000F0085');
  });
});

describe('decoding', () => {
  it('keeps the bytes that a mask leaves out', () => {
    const bytes = bytesOfWords('11223344 00030040 AABBCCDD 000A0040 FFFFFFFF 00000041');
    expect([...new RegisterState().replay(bytes).registers]).toEqual([
      [0x40, { value: 0xaa00_cc44, mask: 0b1011 }],
    ]);
  });

  it('stores table entries through any data register, from the index, and wraps', () => {
    const { tables, registers } = new RegisterState().replay(
      written((buffer) => {
        buffer.write(0x1c5, 0x0afe);
        buffer.writeConsecutive(0x1cd, [5, 6, 7]);
        buffer.write(0xe6, 127);
        buffer.writeRepeated(0xef, [8, 9]);
        buffer.write(0x1c8, 10);
      }),
    );
    expect([254, 255, 0, 1, 2].map((at) => tables.get('spot2')[at])).toEqual([5, 6, 7, 10, 0]);
    expect([127, 0].map((at) => tables.get('fog')[at])).toEqual([8, 9]);
    expect([...registers.keys()]).toEqual([0x1c5, 0xe6]);
  });

  it('names registers and fields, and folds an upload', () => {
    const words = [
      '00300030 804F00C0 00000000 00010001 00000000 00000000 00000300 000200E0',
      'C0003C00 000F0154 00001800 000F0157 00000300 000F01C5 00000001 002F01C8 00000002 00000003',
      '00000007 000F0999',
    ];
    const lines = describeCommands(bytesOfWords(words.join(' '))).flatMap(({ title, writes }) =>
      writes.map(({ name, fields, words }) =>
        [
          title,
          name,
          words ?? fields.slice(0, 2).map(({ label, text }) => `${label} ${text}`),
        ].join(' | '),
      ),
    );
    expect(lines).toEqual([
      'Stage 0 | Sources | colour A vertex colour,colour B texture0',
      'Stage 0 | Operands | colour A rgb,colour B rgb',
      'Stage 0 | Functions | colour modulate,alpha modulate',
      'Stage 0 | Constant | RGBA 0, 0, 0, 0',
      'Stage 0 | Scales | colour ×1,alpha ×1',
      'Buffer and fog | Modes | stages that store colour 0, 1,stages that store alpha none',
      'Light 1 | Position XY | x 1,y -2',
      'Light 1 | Spot vector Z | z -1',
      'Lookup tables | Table index | table fresnel,first entry 0',
      'Lookup tables | Fresnel table | 1,2,3',
      'Other registers | Unknown | ',
    ]);
  });

  it('refuses a command that is cut short, and takes any other bytes', () => {
    expect(
      refusalOf(() => readWrites(bytesOfWords('00000000 000F0040 00300030 804F00C0'))),
    ).toMatchObject({
      code: 'truncated',
      message: 'the command at offset 8 ends 16 bytes early',
    });
    for (let seed = 0; seed < 15; seed++) {
      const noise = seededBytes(2048, seed).map((byte, at) => (at % 8 === 5 ? byte & 1 : byte));
      const padded = new Uint8Array([...noise, ...new Uint8Array(1032)]);
      const described = describeCommands(padded).flatMap(({ writes }) => writes);
      const count = described.reduce((sum, { words }) => sum + (words?.length ?? 1), 0);
      expect(count).toBe(readWrites(padded).length);
    }
  });
});
