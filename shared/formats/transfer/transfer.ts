import { byteCount } from '../bytes.ts';
import { TransferError, type Side } from './errors.ts';
import { readRegion, writeRows } from './pixels.ts';
import { byteLengthOf, planTransfer, type Plan } from './plan.ts';
import type { BareBuffer, Surface, TransferOptions } from './request.ts';

/**
 * Copies rows of a surface that is in blocks to plain rows, as the device's display transfer does.
 * A larger source loses its right and its last rows. The rest of the destination is left alone,
 * and the two may share memory. The order of a `block32` source is unverified.
 *
 * @returns How many rows were written.
 * @throws TransferError before any byte is written.
 */
export function transferToLinear(
  source: Surface,
  destination: Surface | BareBuffer,
  options: TransferOptions = {},
): number {
  const target = 'texels' in destination ? destination : surfaceOf(destination);
  const plan = planTransfer(source, target, options);
  requireWhole('source', source);
  requireWhole('destination', target);
  carryOut(plan, source.texels, target.texels);
  return plan.region.rows;
}

/** Reads everything before it writes, which makes overlap safe. */
export function carryOut(plan: Plan, source: Uint8Array, destination: Uint8Array): void {
  writeRows(plan.to, destination, readRegion(plan.from, source, plan.region), plan);
}

function surfaceOf({ bytes, format, width, height }: BareBuffer): Surface {
  return { texels: bytes, format, width, height, layout: 'linear' };
}

function requireWhole(side: Side, surface: Surface): void {
  const needed = byteLengthOf(surface);
  if (surface.texels.length >= needed) return;
  const message = `the ${side} has ${byteCount(surface.texels.length)}, but its size and format need ${needed}`;
  throw new TransferError('buffer-too-short', `${side}.length`, message);
}
