import { viewOf } from '../bytes.ts';

const POLYNOMIAL = 0xedb8_8320;

/** Entry `256 × n + b` is the remainder of byte `b` followed by `n` zero bytes. */
const TABLE = /* @__PURE__ */ remainders();

function remainders(): Int32Array {
  const table = new Int32Array(4 * 256);
  for (let entry = 0; entry < table.length; entry++) {
    let remainder = entry < 256 ? entry : table[entry - 256]!;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (POLYNOMIAL & -(remainder & 1));
    table[entry] = remainder;
  }
  return table;
}

/** The CRC-32 of zlib and PNG, taken four bytes a step. */
export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let crc = -1;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      TABLE[768 + (crc & 0xff)]! ^
      TABLE[512 + ((crc >>> 8) & 0xff)]! ^
      TABLE[256 + ((crc >>> 16) & 0xff)]! ^
      TABLE[crc >>> 24]!;
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[at]!) & 0xff]!;
  return ~crc >>> 0;
}
