import { sizeText, type Size } from '../photo/pixels.ts';
import { levelOffset } from '../texture/levels.ts';
import { TransferError, type Side } from './errors.ts';
import { BLOCK_SIDES, bytesPerPixel, type Level } from './layout.ts';
import type { Region } from './pixels.ts';
import {
  LAST,
  SHRINK_MODES,
  SURFACE_LAYOUTS,
  TRANSFER_FORMATS,
  type ShrinkMode,
  type SurfaceShape,
  type TransferOptions,
} from './request.ts';

/** The device gives each side 16 bits. */
const LONGEST_SIDE = 0xffff;
export const WIDTH_STEP_OF_24_BITS = 16;

const SHRINKS: Readonly<Record<ShrinkMode, Pick<Region, 'across' | 'down'>>> = {
  none: { across: 1, down: 1 },
  '2x1': { across: 2, down: 1 },
  '2x2': { across: 2, down: 2 },
};

/** What a source offers, before a destination clips it. */
export interface Reading {
  readonly from: Level;
  readonly region: Region;
  /** The whole level's size after shrinking. */
  readonly shrunk: Size;
}

/** A transfer with its defaults filled in and its region clipped, known to be sound. */
export interface Plan {
  readonly from: Level;
  readonly region: Region;
  readonly to: Level;
  readonly top: number;
  readonly flip: boolean;
}

const isWithin = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

export const byteLengthOf = (shape: SurfaceShape) => levelOffset(shape, shape.levels ?? 1);

/** As the device does one, which is only from blocks. */
export function planTransfer(
  source: SurfaceShape,
  destination: SurfaceShape,
  options: TransferOptions,
): Plan {
  if (source.layout === 'linear') {
    const message = 'the source must be in blocks, and it is linear already';
    throw new TransferError('wrong-layout', 'source.layout', message);
  }
  return planWriting(planReading(source, options), destination, options);
}

export function planReading(source: SurfaceShape, options: TransferOptions): Reading {
  const { sourceLevel = 0, sourceRow = 0, rowCount = LAST, shrink = 'none' } = options;
  const from = levelOf('source', source, sourceLevel);
  const block = BLOCK_SIDES[from.layout];
  for (const side of ['width', 'height'] as const) {
    if (from[side] % block === 0) continue;
    const message = `the ${side} must be a multiple of ${block} to hold whole blocks, and it is ${from[side]}`;
    throw new TransferError('size-off-grid', `source.${side}`, message);
  }
  if (!SHRINK_MODES.includes(shrink)) {
    const message = `the shrink mode must be one of ${SHRINK_MODES.join(', ')}, not ${shrink}`;
    throw new TransferError('bad-shrink', 'shrink', message);
  }
  const { across, down } = SHRINKS[shrink];

  if (!isWithin(sourceRow, 0, from.height - 1)) {
    const message = `the first row must be from 0 to ${from.height - block}, not ${sourceRow}`;
    throw new TransferError('offset-out-of-range', 'sourceRow', message);
  }
  if (sourceRow % block !== 0) {
    const message = `the first row must start a block: a multiple of ${block}, not ${sourceRow}`;
    throw new TransferError('offset-off-grid', 'sourceRow', message);
  }
  const left = from.height - sourceRow;
  const count = rowCount === LAST ? left : rowCount;
  if (!isWithin(count, 1, left)) {
    const message = `the row count must be from ${block} to the ${left} that are left, not ${count}`;
    throw new TransferError('size-out-of-range', 'rowCount', message);
  }
  if (count % block !== 0) {
    const message = `the row count must cover whole blocks: a multiple of ${block}, not ${count}`;
    throw new TransferError('size-off-grid', 'rowCount', message);
  }

  const shrunk = { width: Math.floor(from.width / across), height: Math.floor(from.height / down) };
  const rows = Math.floor(count / down);
  if (rows === 0 || shrunk.width === 0) {
    throw new TransferError('bad-shrink', 'shrink', 'shrinking would leave no pixels');
  }
  return { from, shrunk, region: { top: sourceRow, width: shrunk.width, rows, across, down } };
}

export function planWriting(
  { from, region, shrunk }: Reading,
  destination: SurfaceShape,
  { destinationLevel = 0, destinationRow = 0, flip = false }: TransferOptions,
): Plan {
  const to = levelOf('destination', destination, destinationLevel);
  if (to.layout !== 'linear') {
    const message = `the destination must be linear, not ${to.layout}`;
    throw new TransferError('wrong-layout', 'destination.layout', message);
  }
  if (bytesPerPixel(to.format) > bytesPerPixel(from.format)) {
    const message = `${to.format} has larger pixels than ${from.format}, and a transfer cannot widen them`;
    throw new TransferError('bad-format', 'destination.format', message);
  }
  for (const side of ['width', 'height'] as const) {
    if (shrunk[side] >= to[side]) continue;
    const shrinking = region.across > 1 ? ' after shrinking' : '';
    const message = `the source is ${sizeText(shrunk)}${shrinking}, too small to fill ${sizeText(to)}`;
    throw new TransferError('source-too-small', `destination.${side}`, message);
  }
  // The rule is the untiling hardware's, so it does not bind a dump that is linear already.
  if (to.format === 'rgb8' && from.layout !== 'linear') {
    if (from.width % WIDTH_STEP_OF_24_BITS !== 0 || to.width % WIDTH_STEP_OF_24_BITS !== 0) {
      const message = `rgb8 needs both widths to be multiples of ${WIDTH_STEP_OF_24_BITS}, and they are ${from.width} and ${to.width}`;
      throw new TransferError('bad-24-bit-width', 'destination.format', message);
    }
  }
  if (!isWithin(destinationRow, 0, to.height - 1)) {
    const message = `the first row to write must be from 0 to ${to.height - 1}, not ${destinationRow}`;
    throw new TransferError('offset-out-of-range', 'destinationRow', message);
  }
  const rows = Math.min(region.rows, to.height - destinationRow);
  return { from, region: { ...region, width: to.width, rows }, to, top: destinationRow, flip };
}

function levelOf(side: Side, shape: SurfaceShape, wanted: number): Level {
  const { format, width, height, layout = 'block8', levels = 1 } = shape;
  if (!SURFACE_LAYOUTS.includes(layout)) {
    throw new TransferError('wrong-layout', `${side}.layout`, `${layout} is not a layout`);
  }
  if (!TRANSFER_FORMATS.some((each) => each === format)) {
    const message = `the ${side} must be in one of ${TRANSFER_FORMATS.join(', ')}, not ${format}`;
    throw new TransferError('bad-format', `${side}.format`, message);
  }
  for (const name of ['width', 'height'] as const) {
    if (isWithin(shape[name], 1, LONGEST_SIDE)) continue;
    const message = `the ${side}'s ${name} must be from 1 to ${LONGEST_SIDE}, not ${shape[name]}`;
    throw new TransferError('size-out-of-range', `${side}.${name}`, message);
  }
  const most = mostLevels(shape);
  if (!isWithin(levels, 1, most)) {
    const message = `at ${sizeText(shape)} the ${side} can have from 1 to ${most} mip levels, not ${levels}`;
    throw new TransferError('bad-level', `${side}.levels`, message);
  }
  const level = wanted === LAST ? levels - 1 : wanted;
  if (!isWithin(level, 0, levels - 1)) {
    const held = levels === 1 ? 'only level 0' : `levels 0 to ${levels - 1}`;
    const message = `there is no mip level ${wanted}: the ${side} holds ${held}`;
    throw new TransferError('bad-level', `${side}Level`, message);
  }
  const start = levelOffset(shape, level);
  return { format, layout, width: width >> level, height: height >> level, start };
}

/** How many levels there can be, each half the last and all in whole blocks of that side. */
export function mostLevels({ width, height }: Size, block = 1): number {
  const both = width | height;
  return Math.max(1, 1 + Math.log2((both & -both) / block));
}
