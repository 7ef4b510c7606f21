import { alignUp, byteCount, viewOf } from '../../bytes.ts';
import { FormatError } from '../../errors.ts';
import { ALIGNMENT } from './checks.ts';

/** A byte mask has a bit for each byte of a register, from the lowest. */
export const ALL_BYTES = 0xf;
export const MAX_VALUES = 256;
export const LAST_REGISTER = 0xffff;

/** The GPU stops at this write, and what it is given to run must be a multiple of 16 bytes long. */
export const END = { register: 0x10, value: 0x1234_5678, alignment: 16 } as const;

export interface Command {
  readonly register: number;
  readonly values: ArrayLike<number>;
  /** Bytes that it leaves out keep what they held. */
  readonly mask: number;
  /** Whether each value goes to the next register, or all to the same one. */
  readonly consecutive: boolean;
}

export interface RegisterWrite {
  /** Where its command starts. */
  readonly command: number;
  /** Of the value, in bytes from the start of the buffer. */
  readonly offset: number;
  readonly register: number;
  readonly value: number;
  readonly mask: number;
}

export const commandSize = (values: number): number => alignUp(4 * (values + 1), ALIGNMENT);

/** The header lies between the first value and the second. */
export const valueOffset = (index: number): number => (index === 0 ? 0 : 4 * (index + 1));

export const headerOf = ({ register, values, mask, consecutive }: Command): number =>
  (register | (mask << 16) | ((values.length - 1) << 20) | (Number(consecutive) << 31)) >>> 0;

/** The bits of a register that a byte mask selects. */
export const maskedBits = (mask: number): number =>
  [0, 1, 2, 3].reduce((bits, byte) => bits | ((mask >> byte) & 1 ? 0xff << (8 * byte) : 0), 0) >>>
  0;

export const isEnd = ({ register, value, mask }: RegisterWrite): boolean =>
  register === END.register && value === END.value && mask === ALL_BYTES;

/**
 * Every write of a command buffer, in order. It reads on past an end, as a buffer may hold many.
 *
 * @throws FormatError if the last command is cut short.
 */
export function readWrites(buffer: Uint8Array): RegisterWrite[] {
  const view = viewOf(buffer);
  const writes: RegisterWrite[] = [];
  for (let start = 0; start < buffer.length;) {
    const left = buffer.length - start;
    const header = left < commandSize(1) ? 0 : view.getUint32(start + 4, true);
    const count = 1 + ((header >>> 20) & 0xff);
    const size = commandSize(count);
    if (size > left) {
      const message = `the command at offset ${start} ends ${byteCount(size - left)} early`;
      throw new FormatError('truncated', message);
    }
    for (let index = 0; index < count; index++) {
      const offset = start + valueOffset(index);
      writes.push({
        command: start,
        offset,
        register: (header & LAST_REGISTER) + (header >>> 31) * index,
        value: view.getUint32(offset, true),
        mask: (header >>> 16) & ALL_BYTES,
      });
    }
    start += size;
  }
  return writes;
}
