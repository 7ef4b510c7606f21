import { inflateSync } from 'node:zlib';
import { FormatError } from '#shared/formats/errors.ts';
import { quoted } from '../warnings.ts';
import { decodeString } from './strings.ts';
import {
  checkVersion,
  corrupt,
  exactInteger,
  MAX_NESTING,
  type FbxRecord,
  type Numbers,
  type Value,
} from './records.ts';

const BYTE_ORDER_AT = 22;
const FIRST_WIDE_VERSION = 7500;
const MAX_UNPACKED_MIB = 2048;
/** Deflate cannot shrink anything by more. */
const BEST_RATIO = 1032;
const ARRAY_ITEM_BYTES: Readonly<Record<string, number>> = { b: 1, c: 1, i: 4, f: 4, l: 8, d: 8 };

export function parseBinary(bytes: Uint8Array): FbxRecord[] {
  return new BinaryParser(bytes).file();
}

class BinaryParser {
  readonly #bytes: Buffer;
  readonly #little: boolean;
  readonly #view: DataView;
  #at = BYTE_ORDER_AT + 1;
  #wide = false;
  #unpacked = 0;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.#bytes = Buffer.from(buffer, byteOffset, length);
    this.#view = new DataView(buffer, byteOffset, length);
    this.#little = this.#bytes[BYTE_ORDER_AT] === 0;
  }

  file(): FbxRecord[] {
    const version = this.#uint32();
    checkVersion(version);
    this.#wide = version >= FIRST_WIDE_VERSION;
    return this.#records(Infinity, 0);
  }

  /** A list stops at its parent's end, or at a record of zeros. */
  #records(limit: number, depth: number): FbxRecord[] {
    if (depth > MAX_NESTING) throw corrupt(`its records nest more than ${MAX_NESTING} deep`);
    const records: FbxRecord[] = [];
    while (this.#at < limit) {
      const start = this.#at;
      const [end, count, valueBytes] = [this.#size(), this.#size(), this.#size()];
      const name = this.#bytes.toString('latin1', this.#skip(this.#uint8()), this.#at);
      if (end === 0) break;
      const damaged = () => corrupt(`its ${quoted(name)} record at byte ${start} is damaged`);
      const valuesEnd = this.#at + valueBytes;
      if (end > limit || valuesEnd > end || count > valueBytes) throw damaged();
      this.#need(end);

      const values: Value[] = [];
      while (values.length < count) {
        const value = this.#value(name);
        if (value === undefined || this.#at > valuesEnd) throw damaged();
        values.push(value);
      }
      this.#at = valuesEnd;
      records.push({ name, values, children: this.#records(end, depth + 1) });
      this.#at = end;
    }
    return records;
  }

  #value(owner: string): Value | undefined {
    const [view, little] = [this.#view, this.#little];
    const type = String.fromCharCode(this.#uint8());
    switch (type) {
      case 'B':
      case 'C':
      case 'Z':
        return view.getInt8(this.#skip(1));
      case 'Y':
        return view.getInt16(this.#skip(2), little);
      case 'I':
        return view.getInt32(this.#skip(4), little);
      case 'L':
        return exactInteger(view.getBigInt64(this.#skip(8), little));
      case 'F':
        return view.getFloat32(this.#skip(4), little);
      case 'D':
        return view.getFloat64(this.#skip(8), little);
      case 'R':
        return this.#block();
      case 'S':
        return decodeString(this.#block());
      default:
        return type in ARRAY_ITEM_BYTES ? this.#array(type, owner) : undefined;
    }
  }

  #array(type: string, owner: string): () => Numbers {
    const size = this.#uint32() * ARRAY_ITEM_BYTES[type]!;
    const packed = this.#uint32() !== 0;
    const stored = this.#block();
    if (packed ? size > stored.length * BEST_RATIO : size !== stored.length) {
      throw corrupt(`its ${quoted(owner)} array claims ${size} bytes, but stores ${stored.length}`);
    }
    return () => {
      this.#unpacked += size;
      if (this.#unpacked > MAX_UNPACKED_MIB * 2 ** 20) {
        throw new FormatError('too-large', `it unpacks to more than ${MAX_UNPACKED_MIB} MiB`);
      }
      const data = packed && size > 0 ? unpack(stored, size, owner) : stored.subarray(0, size);
      // A typed array must be aligned, and swapping must not touch the file's own bytes.
      const inPlace = this.#little && data.byteOffset % 8 === 0;
      return numbersOf(
        type,
        inPlace ? data : Buffer.from(new Uint8Array(data).buffer),
        this.#little,
      );
    };
  }

  #block(): Buffer {
    return this.#bytes.subarray(this.#skip(this.#uint32()), this.#at);
  }

  #size(): number {
    if (!this.#wide) return this.#uint32();
    return Number(this.#view.getBigUint64(this.#skip(8), this.#little));
  }

  #uint8(): number {
    return this.#bytes[this.#skip(1)]!;
  }

  #uint32(): number {
    return this.#view.getUint32(this.#skip(4), this.#little);
  }

  /** Returns where it was. */
  #skip(count: number): number {
    this.#need(this.#at + count);
    return (this.#at += count) - count;
  }

  #need(end: number): void {
    const lacking = end - this.#bytes.length;
    if (lacking > 0) throw new FormatError('truncated', `it ends at least ${lacking} bytes early`);
  }
}

function unpack(stored: Buffer, size: number, owner: string): Buffer {
  const cause = `its ${quoted(owner)} array does not unpack to the ${size} bytes that it claims`;
  let data: Buffer;
  try {
    // The output grows with what is really there, in pieces no larger than the input vouches for.
    const chunkSize = Math.max(64, Math.min(size + 1, stored.length * 16));
    data = inflateSync(stored, { maxOutputLength: size, chunkSize });
  } catch (error) {
    throw new FormatError('corrupt', cause, { cause: error });
  }
  if (data.length !== size) throw corrupt(cause);
  return data;
}

function numbersOf(type: string, data: Buffer, little: boolean): Numbers {
  const itemBytes = ARRAY_ITEM_BYTES[type]!;
  if (itemBytes === 1) return data;
  if (!little) data[itemBytes === 4 ? 'swap32' : 'swap64']();
  const extent = [data.buffer, data.byteOffset, data.length / itemBytes] as const;
  if (type === 'i') return new Int32Array(...extent);
  if (type === 'f') return new Float32Array(...extent);
  if (type === 'd') return new Float64Array(...extent);
  return Float64Array.from(new BigInt64Array(...extent), Number);
}
