import type { Picture } from '#shared/formats/texture/texture.ts';
import { loadMagick } from '../magick.ts';
import type { DecodeOptions } from '../pictures/codecs.ts';
import { decodePicture } from '../pictures/decode-picture.ts';

// Picture files built byte by byte, or written by ImageMagick.

export const little = (size: number, ...values: number[]) =>
  values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255));
export const big = (size: number, ...values: number[]) =>
  values.flatMap((value) => little(size, value).reverse());
export const ascii = (text: string) => [...Buffer.from(text, 'latin1')];

export async function decoded(bytes: Uint8Array, options: DecodeOptions = {}) {
  const warnings: string[] = [];
  const picture = await decodePicture(bytes, { ...options, warn: (each) => warnings.push(each) });
  const pixels = [...picture.rgba];
  return { ...picture, pixels, reds: pixels.filter((_, at) => at % 4 === 0), warnings };
}

/** `adjust` is given the image and the package, to choose a variant of the format. */
export async function magickFile(
  { width, height, rgba }: Picture,
  format: string,
  adjust = (_image, _magick) => {},
): Promise<Buffer> {
  const magick = await loadMagick();
  const raw = new magick.MagickReadSettings({ format: 'RGBA', width, height, depth: 8 });
  return magick.ImageMagick.read(rgba, raw, (image) => {
    adjust(image, magick);
    return image.write(format as never, (bytes) => Buffer.from(bytes));
  });
}

export function withOrientation(file: Buffer, orientation: number): Buffer {
  const field = [...big(2, 0x112, 3), ...big(4, 1), ...big(2, orientation, 0)];
  const body = [...ascii('Exif\0\0MM\0*'), ...big(4, 8), ...big(2, 1), ...field, ...big(4, 0)];
  const segment = Buffer.from([...big(2, 0xffe1, body.length + 2), ...body]);
  return Buffer.concat([file.subarray(0, 2), segment, file.subarray(2)]);
}

export function tga({
  type = 2,
  width = 2,
  height = 1,
  bits = 24,
  descriptor = 0,
  id = '',
  map = undefined as { first: number; bits: number; entries: number[][] } | undefined,
  data = [] as number[],
  /** The extension area's last byte. */
  attributes = undefined as number | undefined,
}): Buffer {
  const body = [
    ...[id.length, map ? 1 : 0, type],
    ...[...little(2, map?.first ?? 0, map?.entries.length ?? 0), map?.bits ?? 0],
    ...[...little(2, 0, 0, width, height), bits, descriptor],
    ...[...ascii(id), ...(map?.entries.flat() ?? []), ...data],
  ];
  if (attributes === undefined) return Buffer.from(body);
  const extension = [...little(2, 495), ...Array(492).fill(0), attributes];
  const footer = [...little(4, body.length, 0), ...ascii('TRUEVISION-XFILE.\0')];
  return Buffer.from([...body, ...extension, ...footer]);
}

export function bmp({
  header = 40,
  width = 2,
  height = 1,
  bits = 24,
  compression = 0,
  masks = [] as number[],
  /** Shades of red. */
  palette = [] as number[],
  data = [] as number[],
}): Buffer {
  const isCore = header === 12;
  const fields = [
    ...[...little(4, header), ...little(isCore ? 2 : 4, width, height), ...little(2, 1, bits)],
    ...little(4, compression, 0, 0, 0, palette.length, 0, ...masks),
  ];
  const length = header === 40 ? fields.length : header;
  const info = Array.from({ length }, (_, at) => fields[at] ?? 0);
  const colors = palette.flatMap((red) => (isCore ? [0, 0, red] : [0, 0, red, 0]));
  const offset = 14 + info.length + colors.length;
  const start = [...ascii('BM'), ...little(4, offset + data.length, 0, offset)];
  return Buffer.from([...start, ...info, ...colors, ...data]);
}

export function psd({
  isLarge = false,
  width = 2,
  height = 1,
  depth = 8,
  mode = 3,
  table = [] as number[],
  resources = {} as Record<number, number[]>,
  /** The layer count, whose sign declares transparency. */
  layers = 0,
  blocks = {} as Record<string, number[]>,
  isPacked = false,
  /** Each channel's bytes, which are one row when they are packed. */
  planes = [] as number[][],
}): Buffer {
  const sized = (body: number[]) => [...big(4, body.length), ...body];
  const long = (body: number[]) => [...(isLarge ? big(4, 0) : []), ...sized(body)];
  const padding = (body: number[], unit: number) => Array(-body.length & (unit - 1)).fill(0);
  const resourceList = Object.entries(resources).flatMap(([id, body]) => [
    ...[...ascii('8BIM'), ...big(2, Number(id), 0), ...sized(body), ...padding(body, 2)],
  ]);
  const blockList = Object.entries(blocks).flatMap(([key, body]) => [
    ...[...ascii(`8BIM${key}`), ...long(body), ...padding(body, 4)],
  ]);
  return Buffer.from([
    ...[...ascii('8BPS'), ...big(2, isLarge ? 2 : 1, 0, 0, 0, planes.length)],
    ...[...big(4, height, width), ...big(2, depth, mode), ...sized(table), ...sized(resourceList)],
    ...long([...long(layers ? big(2, layers) : []), ...sized([]), ...blockList]),
    ...big(2, Number(isPacked)),
    ...(isPacked ? big(isLarge ? 4 : 2, ...planes.map(({ length }) => length)) : []),
    ...planes.flat(),
  ]);
}

/** Each frame is a simple WebP file, of one chunk or of VP8X and what follows it. */
export function animatedWebp(
  canvas: [width: number, height: number],
  frames: { file: Buffer; left?: number; top?: number; width: number; height: number }[],
): Buffer {
  const chunk = (type: string, body: number[]) => [
    ...ascii(type),
    ...little(4, body.length),
    ...body,
  ];
  const list = frames.flatMap(({ file, left = 0, top = 0, width, height }) => {
    const chunks = file.subarray(file.includes('VP8X') ? 30 : 12);
    const place = little(3, left / 2, top / 2, width - 1, height - 1, 100);
    return chunk('ANMF', [...place, 0, ...chunks]);
  });
  const header = chunk('VP8X', [0x12, 0, 0, 0, ...little(3, canvas[0] - 1, canvas[1] - 1)]);
  const looping = chunk('ANIM', [255, 255, 255, 255, 0, 0]);
  return Buffer.from(chunk('RIFF', [...ascii('WEBP'), ...header, ...looping, ...list]));
}
