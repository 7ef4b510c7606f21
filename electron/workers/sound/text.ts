/** Bytes as one character each. What lies past the end is left out. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  const part = bytes.subarray(start, start + length);
  return Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
}

export function hasAt(bytes: Uint8Array, start: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[start + index] !== text.charCodeAt(index)) return false;
  }
  return true;
}
