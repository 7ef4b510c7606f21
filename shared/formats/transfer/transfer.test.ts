import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  encodeTexture,
  TEXTURE_FORMATS,
  TRANSFER_FORMATS,
  TransferError,
  transferToLinear,
} from '../index.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { lengthOf, referenceTransfer, SIDES, SIZES } from './testing/reference.ts';

const surface = (shape, seed = 1) => ({
  ...shape,
  texels: seededBytes(lengthOf(shape, shape.levels ?? 1), seed),
});
const buffer = (format, width, height) => ({
  format,
  width,
  height,
  bytes: new Uint8Array(width * height * SIZES[format]),
});

/** Any sound request. Each pick is a whole number below its argument. */
const anyTransfer = fc.infiniteStream(fc.noBias(fc.nat(9999))).map((numbers) => {
  const pick = (count) => numbers.next().value % count;
  const oneOf = (list) => list[pick(list.length)];
  const [layout, format] = [oneOf(['block8', 'block32']), oneOf(TRANSFER_FORMATS)];
  const output = oneOf(TRANSFER_FORMATS.filter((each) => SIZES[each] <= SIZES[format]));
  const block = SIDES[layout];
  const [shrink, across, down] = oneOf([
    ['none', 1, 1],
    ['2x1', 2, 1],
    ['2x2', 2, 2],
  ]);
  const step = output === 'rgb8' ? 16 : 1;
  const width = Math.max(block, step * across) * (1 + pick(2));
  const blocks = 1 + pick(block === 8 ? 4 : 2);
  const chain = (width, height) => {
    const level = pick(3);
    const shape = { width: width << level, height: height << level, levels: level + 1 };
    const hasMore = width % 2 === 0 && height % 2 === 0 && pick(2) === 0;
    return hasMore ? [{ ...shape, levels: level + 2 }, level] : [shape, oneOf([level, -1])];
  };
  const [from, sourceLevel] = chain(width, blocks * block);
  const clipped = (most) => oneOf([most, 1 + pick(most)]);
  const rows = clipped((blocks * block) / down);
  const [to, destinationLevel] = chain(step * clipped(width / across / step), rows);
  const first = pick(blocks);
  return {
    source: { ...from, format, layout },
    destination: { ...to, format: output, layout: 'linear' },
    options: {
      sourceLevel,
      destinationLevel,
      sourceRow: first * block,
      rowCount: oneOf([-1, (1 + pick(blocks - first)) * block]),
      destinationRow: oneOf([0, pick(rows)]),
      shrink,
      flip: pick(2) === 0,
    },
  };
});

it('writes what a per-pixel reference writes, and nothing else', () => {
  const property = fc.property(anyTransfer, ({ source, destination, options }) => {
    const [ours, theirs] = [surface(destination, 2), surface(destination, 2)];
    const stored = JSON.parse(JSON.stringify(options));
    expect(transferToLinear(surface(source), ours, stored)).toBe(
      referenceTransfer(surface(source), theirs, options),
    );
    expect(Buffer.compare(ours.texels, theirs.texels)).toBe(0);
  });
  fc.assert(property, { seed: 7, numRuns: 250 });
});

it('reads 8×8 tiles in Morton order, and 32×32 blocks in the same order carried on', () => {
  const texels = new Uint8Array(Uint16Array.from({ length: 64 * 32 }, (_, at) => at).buffer);
  const numbersIn = (layout) => {
    const to = buffer('rgb565', 64, 32);
    transferToLinear({ format: 'rgb565', width: 64, height: 32, layout, texels }, to);
    const numbers = new Uint16Array(to.bytes.buffer);
    return [[...numbers.subarray(0, 9)], numbers[64], numbers[32], numbers[8 * 64], numbers[16]];
  };
  const row = [0, 1, 4, 5, 16, 17, 20, 21, 64];
  expect(numbersIn('block8')).toEqual([row, 2, 256, 512, 128]);
  expect(numbersIn('block32')).toEqual([row, 2, 1024, 128, 256]);
});

it.each([
  ['rgba8', [0x80, 0x0f, 0x87, 0xff]],
  ['rgb8', [0x0f, 0x87, 0xff]],
  ['rgb565', [0x21, 0xfc]],
  ['rgba5551', [0x03, 0xfc]],
  ['rgba4', [0x08, 0xf8]],
])('takes a texture as it is, and stores %s low byte first', (format, bytes) => {
  const rgba = new Uint8Array(16 * 8 * 4).map((_, at) => [0xff, 0x87, 0x0f, 0x80][at % 4]);
  const to = buffer(format, 16, 8);
  transferToLinear(encodeTexture('flat', 'rgba8', [{ width: 16, height: 8, rgba }]), to);
  expect([...to.bytes.subarray(-bytes.length)]).toEqual(bytes);
});

it('numbers rgb565 and rgba5551 the other way round from textures', () => {
  expect(TRANSFER_FORMATS.map((format) => TEXTURE_FORMATS.indexOf(format))).toEqual([
    0, 1, 3, 2, 4,
  ]);
});

it('works in place, in the middle of a larger array', () => {
  const source = surface({ format: 'rgba8', width: 32, height: 32 });
  const apart = buffer('rgba8', 32, 32);
  transferToLinear(source, apart, { flip: true });
  const memory = new Uint8Array(4096 + 9);
  memory.set(source.texels, 1);
  const bytes = memory.subarray(6);
  transferToLinear({ ...source, texels: memory.subarray(1) }, { ...apart, bytes }, { flip: true });
  expect(bytes).toEqual(Uint8Array.of(...apart.bytes, 0, 0, 0));
});

describe('a refused transfer', () => {
  /** A 64×64 rgba8 source and a 32×32 destination, each of 2 levels, with changes. */
  function outcomeOf({ from = {}, to = {}, ...options }) {
    const shape = { format: 'rgba8', levels: 2 } as const;
    const texels = new Uint8Array(32_768);
    const source = { ...shape, width: 64, height: 64, texels: texels.map(() => 255), ...from };
    const target = { ...shape, width: 32, height: 32, layout: 'linear' as const, texels, ...to };
    try {
      transferToLinear(source, target, options);
      return 'done';
    } catch (error) {
      expect(error).toBeInstanceOf(TransferError);
      expect(target.texels.some(Boolean)).toBe(false);
      return `${error.code} ${error.field}`;
    }
  }
  const sized = (length) => ({ texels: new Uint8Array(length) });
  const block32 = { layout: 'block32' };
  const rgb8 = { format: 'rgb8' };

  // prettier-ignore
  it.each([
    ['source-too-small destination.width', { to: { width: 64 } }, { to: { width: 66 } }],
    ['source-too-small destination.height', { to: { height: 64 } }, { to: { height: 66 } }],
    ['source-too-small destination.width', { shrink: '2x1' }, { shrink: '2x1', to: { width: 34 } }],
    ['source-too-small destination.height', { shrink: '2x1', to: { height: 34 } }, { shrink: '2x2', to: { height: 34 } }],
    ['source-too-small destination.width', { sourceLevel: 1 }, { sourceLevel: 1, shrink: '2x1' }],
    ['wrong-layout source.layout', { from: block32 }, { from: { layout: 'linear' } }],
    ['wrong-layout source.layout', {}, { from: { layout: 'block16' } }],
    ['wrong-layout destination.layout', {}, { to: block32 }],
    ['wrong-layout destination.layout', {}, { to: { layout: undefined } }],
    ['offset-out-of-range sourceRow', { sourceRow: 56 }, { sourceRow: 64 }],
    ['offset-out-of-range sourceRow', { sourceRow: 0 }, { sourceRow: -8 }],
    ['offset-out-of-range sourceRow', { sourceRow: 32 }, { sourceRow: 32, sourceLevel: 1 }],
    ['offset-out-of-range sourceRow', {}, { sourceRow: NaN }],
    ['offset-out-of-range destinationRow', { destinationRow: 31 }, { destinationRow: 32 }],
    ['offset-out-of-range destinationRow', { destinationRow: 1 }, { destinationRow: -1 }],
    ['offset-out-of-range destinationRow', {}, { destinationRow: 0.5 }],
    ['offset-off-grid sourceRow', { sourceRow: 8 }, { sourceRow: 4 }],
    ['offset-off-grid sourceRow', { from: block32, sourceRow: 32 }, { from: block32, sourceRow: 8 }],
    ['size-out-of-range rowCount', { sourceRow: 8, rowCount: 56 }, { sourceRow: 8, rowCount: 64 }],
    ['size-out-of-range rowCount', { rowCount: 8 }, { rowCount: 0 }],
    ['size-out-of-range rowCount', { rowCount: -1 }, { rowCount: -2 }],
    ['size-out-of-range source.width', {}, { from: { width: 65_536 } }],
    ['size-out-of-range destination.height', { to: { height: 1, levels: 1 } }, { to: { height: 0 } }],
    ['size-off-grid rowCount', { rowCount: 16 }, { rowCount: 12 }],
    ['size-off-grid rowCount', { from: block32, rowCount: 32 }, { from: block32, rowCount: 16 }],
    ['size-off-grid source.width', { from: { width: 40 } }, { from: { width: 36 } }],
    ['size-off-grid source.height', { from: { height: 48 } }, { from: { ...block32, height: 48 } }],
    ['size-off-grid source.width', { from: { width: 72 } }, { from: { width: 72 }, sourceLevel: 1 }],
    ['bad-level sourceLevel', { sourceLevel: 1 }, { sourceLevel: 2 }],
    ['bad-level sourceLevel', { sourceLevel: -1 }, { sourceLevel: -2 }],
    ['bad-level destinationLevel', { destinationLevel: 1 }, { destinationLevel: 2 }],
    ['bad-level destinationLevel', { destinationLevel: -1 }, { destinationLevel: 0.5 }],
    ['bad-level destination.levels', { to: { levels: 6 } }, { to: { levels: 7 } }],
    ['bad-level source.levels', { from: { levels: 1 } }, { from: { levels: 0 } }],
    ['bad-format source.format', {}, { from: { format: 'etc1' } }],
    ['bad-format destination.format', { to: { format: 'rgba4' } }, { to: { format: 'la8' } }],
    ['bad-format destination.format', { from: rgb8, to: rgb8 }, { from: rgb8 }],
    ['bad-format destination.format', { from: { format: 'rgb565' }, to: { format: 'rgba4' } }, { from: { format: 'rgb565' }, to: rgb8 }],
    ['bad-shrink shrink', { shrink: '2x2' }, { shrink: '1x2' }],
    ['bad-24-bit-width destination.format', { to: { ...rgb8, width: 16 } }, { to: { ...rgb8, width: 24 } }],
    ['bad-24-bit-width destination.format', { from: { width: 48 }, to: rgb8 }, { from: { width: 40 }, to: rgb8 }],
    ['bad-24-bit-width destination.format', { to: { ...rgb8, width: 16 } }, { to: { ...rgb8, width: 16 }, destinationLevel: 1 }],
    ['buffer-too-short source.length', { from: sized(20_480) }, { from: sized(20_479) }],
    ['buffer-too-short destination.length', { to: sized(5120) }, { to: sized(5119) }],
  ])('gives %s (case %#)', (error, sound, faulty) => {
    expect([outcomeOf(sound), outcomeOf(faulty)]).toEqual(['done', error]);
  });

  it('has one level in a bare buffer', () => {
    const source = surface({ format: 'rgba4', width: 8, height: 8 });
    const run = (destinationLevel) =>
      transferToLinear(source, buffer('rgba4', 8, 8), { destinationLevel });
    expect(run(-1)).toBe(8);
    expect(() => run(1)).toThrow('there is no mip level 1: the destination holds only level 0');
  });
});
