import { viewOf } from '../bytes.ts';

const POLYNOMIAL = 0xedb8_8320;

/** Entry `256 × n + b` is the remainder of byte `b` followed by `n` zero bytes. */
const TABLE = /* @__PURE__ */ remainders();

function remainders(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let entry = 0; entry < table.length; entry++) {
    let remainder = entry < 256 ? entry : table[entry - 256]!;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (POLYNOMIAL & -(remainder & 1));
    table[entry] = remainder;
  }
  return table;
}

/** A short loop that is called often is optimised sooner than a long one that is entered once. */
const RUN_BYTES = 1024;

/** The CRC-32 of zlib and PNG. */
export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const whole = bytes.length - (bytes.length % 8);
  let crc = -1;
  for (let at = 0; at < whole; at += RUN_BYTES) {
    crc = advanced(crc, view, at, Math.min(whole, at + RUN_BYTES));
  }
  for (let at = whole; at < bytes.length; at++)
    crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[at]!) & 0xff]!;
  return ~crc >>> 0;
}

/** Takes eight bytes a step. */
function advanced(crc: number, view: DataView, at: number, end: number): number {
  for (; at < end; at += 8) {
    const low = crc ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    crc =
      TABLE[1792 + (low & 0xff)]! ^
      TABLE[1536 + ((low >>> 8) & 0xff)]! ^
      TABLE[1280 + ((low >>> 16) & 0xff)]! ^
      TABLE[1024 + (low >>> 24)]! ^
      TABLE[768 + (high & 0xff)]! ^
      TABLE[512 + ((high >>> 8) & 0xff)]! ^
      TABLE[256 + ((high >>> 16) & 0xff)]! ^
      TABLE[high >>> 24]!;
  }
  return crc;
}
