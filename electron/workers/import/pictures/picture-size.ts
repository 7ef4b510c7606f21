export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Each of these reads the size that a header claims, and throws a RangeError if it is cut short. */
export type SizeReader = (header: DataView) => Size;

export const pngSize: SizeReader = (header) => {
  const IHDR = 0x49484452;
  let chunk = 8;
  while (header.getUint32(chunk + 4) !== IHDR) chunk += 12 + header.getUint32(chunk);
  return { width: header.getUint32(chunk + 8), height: header.getUint32(chunk + 12) };
};

export const jpegSize: SizeReader = (header) => {
  for (let at = 2; ;) {
    const marker = header.getUint8(at + 1);
    if (header.getUint8(at) !== 0xff || !hasLength(marker)) at++;
    else if (!startsFrame(marker)) at += 2 + header.getUint16(at + 2);
    else return { width: header.getUint16(at + 7), height: header.getUint16(at + 5) };
  }
};

const hasLength = (marker: number) =>
  marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
const startsFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export const webpSize: SizeReader = (header) => {
  const bits = (at: number, shift: number, count: number) =>
    (header.getUint32(at, true) >>> shift) & ((1 << count) - 1);
  // The first chunk is "VP8X" (extended), "VP8L" (lossless) or "VP8 " (lossy).
  switch (String.fromCharCode(header.getUint8(15))) {
    case 'X':
      return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
    case 'L':
      return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
    default:
      return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
  }
};
