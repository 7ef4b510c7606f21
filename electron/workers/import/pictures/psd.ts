import { bytesOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Decoder } from './codecs.ts';
import { damaged, PLAIN_CMYK } from './notes.ts';
import { readPlanes, type Plane } from './psd-planes.ts';
import { readPsd, type Psd } from './psd-sections.ts';
import { pixelOf, toByte } from './samples.ts';

interface Mode {
  readonly name: string;
  /** How many channels hold its colour. */
  readonly colors: number;
  /** The bits a channel that can be read. */
  readonly depths: readonly number[];
}

/** A duotone document holds the grey picture that its inks are laid by. */
const MODES: Readonly<Partial<Record<number, Mode>>> = {
  0: { name: 'bitmap', colors: 1, depths: [1] },
  1: { name: 'grey', colors: 1, depths: [8, 16] },
  2: { name: 'indexed', colors: 1, depths: [8] },
  3: { name: 'RGB', colors: 3, depths: [8, 16] },
  4: { name: 'CMYK', colors: 4, depths: [8, 16] },
  7: { name: 'multichannel', colors: 1, depths: [] },
  8: { name: 'duotone', colors: 1, depths: [8, 16] },
  9: { name: 'Lab', colors: 3, depths: [] },
};

/** How far below its matte, as a part of white, rounding and dithering may leave a colour. */
const MATTE_TOLERANCE = 4 / 255;

export const decodePsd: Decoder = (bytes, size, { warn }) => {
  const psd = readPsd(bytes);
  const mode = readableMode(psd);
  const hasAlpha = psd.hasTransparency && psd.channels > mode.colors;
  const planes = readPlanes(psd, size, mode.colors + Number(hasAlpha));
  if (psd.channels > planes.length) warn?.("Photoshop's spare alpha and spot channels are ignored");
  if (mode.name === 'CMYK') warn?.(PLAIN_CMYK);
  if (mode.name === 'duotone') warn?.('A duotone picture is read as grey, without its inks');

  const most = 2 ** psd.depth - 1;
  const alpha = planes[mode.colors];
  const colors = planes.slice(0, mode.colors);
  if (alpha && mode.name !== 'indexed') removeMatte(colors, alpha, most);
  const colorAt = colorReader(psd, mode, colors, most);
  const pixels = new Int32Array(size.width * size.height);
  for (let at = 0; at < pixels.length; at++) pixels[at] = colorAt(at);
  const rgba = bytesOf(pixels);
  if (alpha) for (let at = 0; at < alpha.length; at++) rgba[at * 4 + 3] = toByte(alpha[at]!, most);
  return { ...size, rgba };
};

function readableMode({ mode: id, depth, channels, hasComposite }: Psd): Mode {
  const mode = MODES[id];
  if (!mode || channels < mode.colors) throw damaged('PSD');
  if (!mode.depths.includes(depth)) {
    const kind = `${mode.name} colour at ${depth} bits a channel`;
    throw new FormatError('unsupported', `it is a PSD in ${kind}, so save it as 8- or 16-bit RGB`);
  }
  if (!hasComposite) {
    const remedy = 'save it with Maximize Compatibility on, or flatten it';
    throw new FormatError('unsupported', `it is a PSD with layers but no composite, so ${remedy}`);
  }
  return mode;
}

function colorReader(psd: Psd, mode: Mode, planes: Plane[], most: number): (at: number) => number {
  const [red, green = red, blue = red, black] = planes as [Plane, ...Plane[]];
  if (mode.name === 'bitmap') return (at) => (red[at] ? pixelOf(0, 0, 0) : pixelOf(255, 255, 255));
  if (mode.name === 'indexed') {
    const { colorTable: table, clearIndex } = psd;
    if (table.length < 768) throw damaged('PSD');
    return (at) => {
      const index = red[at]!;
      const alpha = index === clearIndex ? 0 : 255;
      return pixelOf(table[index]!, table[256 + index]!, table[512 + index]!, alpha);
    };
  }
  // Inks are stored as the light that they let through, so cyan's plane is red, dimmed by black's.
  const white = black ? most * most : most;
  const shade = (plane: Plane, at: number) => toByte(plane[at]! * (black ? black[at]! : 1), white);
  return (at) => pixelOf(shade(red, at), shade(green, at), shade(blue, at));
}

/**
 * Photoshop lays the composite over white. Some other writers do not, which shows in colours that
 * are darker than the white behind them would allow.
 */
function removeMatte(planes: readonly Plane[], alpha: Plane, most: number): void {
  const least = most * (1 - MATTE_TOLERANCE);
  for (const plane of planes) {
    for (let at = 0; at < plane.length; at++) if (plane[at]! + alpha[at]! < least) return;
  }
  for (const plane of planes) {
    for (let at = 0; at < plane.length; at++) {
      const opacity = alpha[at]!;
      if (opacity === 0 || opacity === most) continue;
      plane[at] = Math.round((Math.max(plane[at]! + opacity - most, 0) * most) / opacity);
    }
  }
}
