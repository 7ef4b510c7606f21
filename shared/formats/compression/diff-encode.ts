import { alignUp } from '../bytes.ts';

export function encodeDiff8(bytes: Uint8Array): Uint8Array {
  const body = new Uint8Array(bytes.length);
  for (let at = 0, previous = 0; at < bytes.length; previous = bytes[at++]!) {
    body[at] = bytes[at]! - previous;
  }
  return body;
}

/** An odd last byte is extended with zeros to a whole unit. */
export function encodeDiff16(bytes: Uint8Array): Uint8Array {
  const body = new Uint8Array(alignUp(bytes.length, 2));
  for (let at = 0, previous = 0; at < bytes.length; at += 2) {
    const unit = bytes[at]! | ((bytes[at + 1] ?? 0) << 8);
    body[at] = unit - previous;
    body[at + 1] = (unit - previous) >> 8;
    previous = unit;
  }
  return body;
}
