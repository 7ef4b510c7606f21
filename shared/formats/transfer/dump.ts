import { byteCount } from '../bytes.ts';
import { uprightPicture, type Size } from '../photo/pixels.ts';
import { levelOffset } from '../texture/levels.ts';
import type { Picture } from '../texture/texture.ts';
import { TransferError } from './errors.ts';
import { BLOCK_SIDES } from './layout.ts';
import { readRegion } from './pixels.ts';
import { byteLengthOf, mostLevels, planReading, planWriting, type Reading } from './plan.ts';
import {
  LAST,
  type SurfaceLayout,
  type SurfaceShape,
  type TransferFormat,
  type TransferOptions,
} from './request.ts';
import { carryOut } from './transfer.ts';

export const MAX_DUMP_SIDE = 4096;
export const MAX_DUMP_LEVELS = Math.log2(MAX_DUMP_SIDE) + 1;

export const BLOCK32_CAUTION =
  'The order inside a 32×32 block is unverified. Diorama assumes Morton order, so a dump from a console may look scrambled.';

/** The Exif orientation of a screen's buffer, whose first pixel is the bottom left one. */
const SIDEWAYS = 8;

/** What a dump's missing header would have said. */
export interface DumpShape extends Size {
  readonly format: TransferFormat;
  readonly layout: SurfaceLayout;
}

export interface DumpSettings extends DumpShape, TransferOptions {
  /** The default is the dump's own. */
  readonly outputFormat?: TransferFormat;
  /** Of the destination's largest level. The default just holds the rows that are read. */
  readonly outputSize?: Size;
  /** More than 1 makes the destination a texture, whose other levels are zeros. */
  readonly outputLevels?: number;
  /** Turns the picture as the console is held. The buffer is never turned. */
  readonly upright?: boolean;
  /** Shows the picture without its alpha, as a screen does. The buffer keeps it. */
  readonly opaque?: boolean;
}

export interface ConvertedDump {
  /** The whole destination. */
  readonly linear: Uint8Array;
  /** Of the destination's largest level. */
  readonly size: Size;
  /** The level that was written. */
  readonly picture: Picture;
  /** How many bytes at the dump's end belong to no level. */
  readonly spareBytes: number;
}

/**
 * Runs a transfer on the bytes of a file, which may also be linear already.
 *
 * @throws TransferError
 */
export function convertDump(bytes: Uint8Array, settings: DumpSettings): ConvertedDump {
  const source = { ...settings, levels: levelsHeld(settings, bytes.length) };
  const reading = planReading(source, settings);
  const spareBytes = bytes.length - byteLengthOf(source);
  if (spareBytes < 0) {
    const { width, height, format } = settings;
    const message = `${width}×${height} in ${format} needs ${byteCount(byteLengthOf(source))}, but the file has ${bytes.length}`;
    throw new TransferError('buffer-too-short', 'source.length', message);
  }
  const destination = destinationOf(reading, settings);
  const plan = planWriting(reading, destination, settings);
  if (Math.max(destination.width, destination.height) > MAX_DUMP_SIDE) {
    const message = `the destination's largest level would be over ${MAX_DUMP_SIDE} pixels a side`;
    throw new TransferError('size-out-of-range', 'destinationLevel', message);
  }
  const linear = new Uint8Array(byteLengthOf(destination));
  carryOut(plan, bytes, linear);

  const { width, height } = plan.to;
  const pixels = readRegion(plan.to, linear, { top: 0, width, rows: height, across: 1, down: 1 });
  const rgba = new Uint8Array(pixels.buffer);
  if (settings.opaque) for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  const picture = uprightPicture({ width, height, rgba }, settings.upright ? SIDEWAYS : undefined);
  const size = { width: destination.width, height: destination.height };
  return { linear, size, picture, spareBytes };
}

/** The mip levels that a file of that length has room for, and at least one. */
export function levelsHeld(shape: DumpShape, length: number): number {
  let levels = mostLevels(shape, BLOCK_SIDES[shape.layout]);
  while (levels > 1 && levelOffset(shape, levels) > length) levels--;
  return levels;
}

function destinationOf({ region, shrunk }: Reading, settings: DumpSettings): SurfaceShape {
  const { outputLevels: levels = 1, destinationLevel = 0, destinationRow = 0 } = settings;
  // Wrong values are for the plan to name, so they must not spoil the size first.
  const level = destinationLevel === LAST ? levels - 1 : destinationLevel;
  const scale = level > 0 && level < levels ? 2 ** level : 1;
  const rows = Math.min(shrunk.height, region.rows + Math.max(0, destinationRow));
  const size = settings.outputSize ?? { width: region.width * scale, height: rows * scale };
  return { ...size, format: settings.outputFormat ?? settings.format, layout: 'linear', levels };
}
