import { truncated } from './decode-errors.ts';

export function decodeStored(body: Uint8Array, size: number): Uint8Array {
  if (body.length < size) throw truncated(size - body.length);
  return body.slice(0, size);
}

export function decodeDiff8(body: Uint8Array, size: number): Uint8Array {
  const output = decodeStored(body, size);
  for (let at = 0, sum = 0; at < size; at++) {
    sum = (sum + output[at]!) & 0xff;
    output[at] = sum;
  }
  return output;
}

export function decodeDiff16(body: Uint8Array, size: number): Uint8Array {
  const output = decodeStored(body, size);
  let sum = 0;
  for (let at = 0; at + 1 < size; at += 2) {
    sum = (sum + output[at]! + (output[at + 1]! << 8)) & 0xffff;
    output[at] = sum;
    output[at + 1] = sum >> 8;
  }
  if (size % 2 === 1) output[size - 1] = sum + output[size - 1]!;
  return output;
}
