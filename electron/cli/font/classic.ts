import { InvalidArgumentError } from 'commander';
import {
  OUTPUT_ENCODINGS,
  SPACING_MODES,
  type FontRecipe,
  type GlyphRecipe,
  type GridRecipe,
} from '#shared/contract/font.ts';
import { DEFAULT_COLORS } from '../../workers/fonts/grid/blocks.ts';
import { decimal, wholeNumber } from '../arguments.ts';
import {
  character,
  filterNamed,
  fontNamed,
  gridTypeOf,
  hexColor,
  named,
  oneOf,
  orderNamed,
  sheetPixels,
} from './values.ts';

export type Conversion = { readonly output: string } & (
  | { readonly font: FontRecipe }
  | { readonly grid: GridRecipe }
);

export const CLASSIC_HELP = `
Input
  -i image   -if FILE -io ORDER [-ic A4|A8|LA4|LA8|RGB565|RGB5A1|RGBA4|RGB8|RGBA8]
             [-ia]  bleed colour under clear pixels
  -i bcfnt   -if FILE  a .bcfnt or a .bcfna
  -i win     -in NAME -is PIXELS [-isw AVERAGE_WIDTH] [-ic A1|A4|A6|LA1|LA4|LA6]
             [-ia]  software anti-aliasing
             [-it glyph|keepsp|char|fixed] [-iw WIDTH]  advances; -iw goes with fixed
Output
  -o image   -of FILE [-oo ORDER] [-oi ext|bmp|tga] [-og]  no grid
             [-ow N] [-oh N]  cell size, not with -or or -ob
             [-ol N] [-ot N] [-or N] [-ob N]  margins
             [-ocg HEX] [-ocm HEX] [-ocw HEX] [-ocn HEX]  grid, margin, width line, null
  -o bcfnt   -of FILE [-oe unicode|sjis|cp1252] [-op GROUPS] [-os K_PIXELS]
             [-oa CHARACTER] [-oh LINE_FEED]
             [-ol N] [-ow N] [-or N]  default left space, glyph width and right space
Filter
  -f FILTER  an .xllt, or a text file

ORDER is an .xlor, or ascii or cp1252.`;

const INPUT_FLAGS = {
  image: ['-if', '-io', '-ic', '-ia'],
  bcfnt: ['-if'],
  win: ['-in', '-is', '-isw', '-ic', '-ia', '-it', '-iw'],
};
const OUTPUT_FLAGS = {
  image: '-of -oo -oi -og -ow -oh -ol -ot -or -ob -ocg -ocm -ocw -ocn'.split(' '),
  bcfnt: '-of -oe -op -os -oa -oh -ol -ow -or'.split(' '),
};
const MAIN_FLAGS = ['-i', '-o', '-f'];
const SWITCHES = ['-ia', '-og'];
const ALL_FLAGS = [MAIN_FLAGS, Object.values(INPUT_FLAGS), Object.values(OUTPUT_FLAGS)].flat(2);

const IMAGE_FORMATS = {
  A4: 'a4',
  A8: 'a8',
  LA4: 'la4',
  LA8: 'la8',
  RGB565: 'rgb565',
  RGB5A1: 'rgba5551',
  RGBA4: 'rgba4',
  RGB8: 'rgb8',
  RGBA8: 'rgba8',
} as const;

const OUTLINE_FORMATS = {
  A1: { format: 'a4', levels: 2 },
  A4: { format: 'a4', levels: 16 },
  A6: { format: 'a8', levels: 64 },
  LA1: { format: 'la4', levels: 2 },
  LA4: { format: 'la4', levels: 16 },
  LA6: { format: 'la8', levels: 64 },
} as const;

const byte = wholeNumber(255);
const side = wholeNumber(255, 1);
const signedByte = wholeNumber(127, -128);
const usage = (message: string) => new InvalidArgumentError(message);

/** Flags are gathered before any is read, since their meanings hang on -i and -o. */
class Flags {
  readonly #values = new Map<string, string>();

  constructor(args: readonly string[]) {
    for (let at = 0; at < args.length; at++) {
      const flag = args[at]!;
      if (!ALL_FLAGS.includes(flag)) {
        throw usage(`${flag.startsWith('-') ? 'unknown option' : 'unexpected argument'} '${flag}'`);
      }
      if (this.has(flag)) throw usage(`${flag} is given twice`);
      const value = SWITCHES.includes(flag) ? 'on' : args[++at];
      if (!value || ALL_FLAGS.includes(value)) throw usage(`${flag} needs a value`);
      this.#values.set(flag, value);
    }
  }

  has(flag: string): boolean {
    return this.#values.has(flag);
  }

  optional<Value>(flag: string, parse: (text: string) => Value): Value | undefined {
    return this.has(flag) ? this.required(flag, parse) : undefined;
  }

  required<Value>(flag: string, parse: (text: string) => Value): Value {
    const text = this.#values.get(flag);
    const main = flag.slice(0, 2);
    if (text === undefined) {
      throw usage(flag === main ? `${flag} is required` : `${this.#spelt(main)} needs ${flag}`);
    }
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      throw usage(`'${this.#spelt(flag)}' is invalid. ${error.message}`);
    }
  }

  /** Reads -i or -o, and refuses the flags that belong to its other kinds. */
  kind<Kind extends string>(main: string, table: Record<Kind, string[]>): Kind {
    const kind = this.required(main, named(Object.keys(table) as Kind[]));
    const stray = [...this.#values.keys()].find(
      (flag) => flag !== main && flag.startsWith(main) && !table[kind].includes(flag),
    );
    if (stray) throw usage(`${stray} does not go with ${main} ${kind}`);
    return kind;
  }

  #spelt(flag: string): string {
    return `${flag} ${this.#values.get(flag)}`;
  }
}

/** @throws InvalidArgumentError for bad usage. */
export function parseClassicFlags(args: readonly string[]): Conversion {
  const flags = new Flags(args);
  const [input, kind] = [flags.kind('-i', INPUT_FLAGS), flags.kind('-o', OUTPUT_FLAGS)];
  const filter = flags.optional('-f', (name) => filterNamed([name]));
  const glyphs = { ...INPUTS[input](flags), filter };
  const output = flags.required('-of', String);
  return kind === 'image'
    ? { output, grid: { ...glyphs, ...gridOptions(flags, output) } }
    : { output, font: { ...glyphs, ...fontOptions(flags) } };
}

const INPUTS: Record<keyof typeof INPUT_FLAGS, (flags: Flags) => GlyphRecipe> = {
  image(flags) {
    const [file, order] = [flags.required('-if', String), flags.required('-io', orderNamed)];
    return {
      sources: [{ file, order, kind: 'image' }],
      format: flags.optional('-ic', oneOf(IMAGE_FORMATS)),
      bleed: flags.has('-ia'),
    };
  },
  bcfnt: (flags) => ({ sources: [{ file: flags.required('-if', String), kind: 'bitmap' }] }),
  win(flags) {
    const spacing = flags.optional('-it', named(SPACING_MODES));
    if (spacing === 'fixed' && !flags.has('-iw')) throw usage('-it fixed needs -iw');
    if (spacing !== 'fixed' && flags.has('-iw')) throw usage('-iw goes only with -it fixed');
    const source = flags.required('-in', fontNamed);
    return {
      sources: ['file' in source ? { ...source, kind: 'outline' } : source],
      size: flags.required('-is', decimal(1, 1024)),
      averageWidth: flags.optional('-isw', decimal(1, 1024)),
      ...(flags.optional('-ic', oneOf<Partial<GlyphRecipe>>(OUTLINE_FORMATS)) ??
        OUTLINE_FORMATS.A4),
      softwareSmoothing: flags.has('-ia'),
      spacing,
      fixedWidth: flags.optional('-iw', side),
    };
  },
};

function gridOptions(flags: Flags, output: string): Omit<GridRecipe, keyof GlyphRecipe> {
  const size = ['-ow', '-oh'].find((flag) => flags.has(flag));
  const margin = ['-or', '-ob'].find((flag) => flags.has(flag));
  if (size && margin) throw usage(`${size} does not go with ${margin}`);
  const asked = flags.optional('-oi', named(['ext', 'bmp', 'tga'] as const)) ?? 'ext';
  const type = asked === 'ext' ? gridTypeOf(output) : asked;
  if (!type) throw usage(`'${output}' must end in .bmp, .tga or .png, or -oi must give the type`);
  const colors = {
    grid: flags.optional('-ocg', hexColor),
    margin: flags.optional('-ocm', hexColor) ?? DEFAULT_COLORS.margin,
    widthLine: flags.optional('-ocw', hexColor) ?? DEFAULT_COLORS.widthLine,
    unused: flags.optional('-ocn', hexColor),
  };
  if (colors.margin === colors.widthLine) {
    throw usage('-ocw and -ocm must differ, or the width lines could not be read back');
  }
  return {
    type,
    order: flags.optional('-oo', orderNamed),
    grid: !flags.has('-og'),
    cellWidth: flags.optional('-ow', wholeNumber(1024, 1)),
    cellHeight: flags.optional('-oh', wholeNumber(1024, 1)),
    margins: {
      left: flags.optional('-ol', byte),
      top: flags.optional('-ot', byte),
      right: flags.optional('-or', byte),
      bottom: flags.optional('-ob', byte),
    },
    colors,
  };
}

function fontOptions(flags: Flags): Omit<FontRecipe, 'sources'> {
  return {
    encoding: flags.optional('-oe', named(OUTPUT_ENCODINGS)),
    groups: flags.optional('-op', String),
    sheetPixels: flags.optional('-os', sheetPixels),
    alternate: flags.optional('-oa', character),
    lineFeed: flags.optional('-oh', byte),
    defaults: {
      left: flags.optional('-ol', signedByte),
      width: flags.optional('-ow', byte),
      right: flags.optional('-or', wholeNumber(255, -255)),
    },
  };
}
