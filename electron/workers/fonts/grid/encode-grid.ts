import type { GridType } from '#shared/contract/font.ts';
import { viewOf } from '#shared/formats/bytes.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';

const [BMP_FILE_HEADER, BMP_INFO_HEADER, TGA_HEADER] = [14, 40, 18];
const PIXELS_A_METRE = 3780;
const TGA_TRUE_COLOR = 2;

export async function encodeGrid(picture: Picture, type: GridType): Promise<Uint8Array> {
  if (type !== 'png') return type === 'bmp' ? encodeBmp(picture) : encodeTga(picture);
  const { encodePng } = await import('../../photo/encoders.ts');
  return encodePng(picture);
}

function encodeBmp(picture: Picture): Uint8Array {
  const start = BMP_FILE_HEADER + BMP_INFO_HEADER;
  const bytes = withBottomUpBgra(start, picture);
  const view = viewOf(bytes);
  bytes.set(Buffer.from('BM'));
  view.setUint32(2, bytes.length, true);
  view.setUint32(10, start, true);
  view.setUint32(14, BMP_INFO_HEADER, true);
  view.setInt32(18, picture.width, true);
  view.setInt32(22, picture.height, true);
  view.setUint16(26, 1, true);
  view.setUint16(28, 32, true);
  view.setUint32(34, picture.rgba.length, true);
  view.setInt32(38, PIXELS_A_METRE, true);
  view.setInt32(42, PIXELS_A_METRE, true);
  return bytes;
}

function encodeTga(picture: Picture): Uint8Array {
  const bytes = withBottomUpBgra(TGA_HEADER, picture);
  const view = viewOf(bytes);
  view.setUint8(2, TGA_TRUE_COLOR);
  view.setUint16(12, picture.width, true);
  view.setUint16(14, picture.height, true);
  view.setUint8(16, 32);
  view.setUint8(17, 8);
  return bytes;
}

/** The pixels as both formats store them, after room for a header. */
function withBottomUpBgra(start: number, { width, height, rgba }: Picture): Uint8Array {
  const bytes = new Uint8Array(start + rgba.length);
  for (let y = height - 1, to = start; y >= 0; y--) {
    for (let from = y * width * 4; from < (y + 1) * width * 4; from += 4) {
      bytes[to++] = rgba[from + 2]!;
      bytes[to++] = rgba[from + 1]!;
      bytes[to++] = rgba[from]!;
      bytes[to++] = rgba[from + 3]!;
    }
  }
  return bytes;
}
