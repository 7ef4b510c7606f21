import { joined } from '../../bytes.ts';

export const hex = (text: string) =>
  Uint8Array.from(text.match(/[\da-f]{2}/g) ?? [], (pair) => parseInt(pair, 16));

export const segment = (marker: number, body: ArrayLike<number>) =>
  joined([
    Uint8Array.of(0xff, marker, (body.length + 2) >> 8, body.length + 2),
    Uint8Array.from(body),
  ]);

/** The headers of a JPEG, and a scan with a stuffed byte and a restart in it. No decoder takes it. */
export function sketchJpeg({
  width = 40,
  height = 24,
  frame = 0xc0,
  bits = 8,
  luma = 0x21,
  tables = [0, 1, 1],
  before = [] as Uint8Array[],
} = {}): Uint8Array {
  const components = tables.flatMap((table, at) => [at + 1, at === 0 ? luma : 0x11, table]);
  return joined([
    hex('ffd8'),
    ...before,
    segment(frame, [bits, height >> 8, height, width >> 8, width, tables.length, ...components]),
    segment(0xda, hex('01 0100 003f00')),
    hex('12 ff00 34 ffd0 56 ffff d9'),
  ]);
}
