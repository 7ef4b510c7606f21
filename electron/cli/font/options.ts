import { InvalidArgumentError, type Command } from 'commander';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import {
  COVERAGE_LEVELS,
  GRID_TYPES,
  OUTPUT_ENCODINGS,
  SHEET_FORMATS,
  SPACING_MODES,
  TEXT_ENCODINGS,
} from '#shared/contract/font.ts';
import { parseRanges } from '#shared/formats/font/ranges.ts';
import { hasExtension } from '../../services/paths.ts';
import { decimal, fileEndingIn, wholeNumber } from '../arguments.ts';
import type { FontFlags } from '../commands/font.ts';
import { refuseFlags } from '../photo-options.ts';
import { CLASSIC_HELP, parseClassicFlags } from './classic.ts';
import { character, gridTypeOf, named, orderNamed, sheetPixels } from './values.ts';

const FONT_ONLY = ['encoding', 'sheet', 'alternate', 'lineFeed', 'bleed', 'dropOutsized'];

const another = (text: string, earlier: string[] = []) => [...earlier, text];

function moreRanges(text: string, earlier = ''): string {
  try {
    if (parseRanges(text).size === 0) throw new Error('It names no character');
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
  return `${earlier},${text}`;
}

export function addFontCommands(program: Command): void {
  program
    .command('font')
    .description('convert a font for the device, or to a grid image')
    .argument(
      '<font>',
      "an outline font, a .bcfnt, a .bcfna, a grid image or an installed font's name",
    )
    .requiredOption(
      '-o, --output <file>',
      'the .bcfnt, .bcfna, .png, .bmp or .tga to write',
      fileEndingIn('bcfnt', 'bcfna', ...GRID_TYPES),
    )
    .option('--size <pixels>', "of the em; a pixel font's own if not given", decimal(1, 1024))
    .option(
      '--chars <file>',
      'keep those of a text file, a list, ascii or cp1252; repeatable',
      another,
    )
    .option('--ranges <ranges>', 'keep these, such as U+20-7E,U+3040-30FF; repeatable', moreRanges)
    .option('--text <text>', 'keep the characters of this text; repeatable', another)
    .option(
      '--text-encoding <name>',
      `of text files: ${TEXT_ENCODINGS.join(', ')}`,
      named(TEXT_ENCODINGS),
    )
    .option('--drop <ranges>', 'leave these out; repeatable', moreRanges)
    .option('--drop-outsized', 'leave out the few glyphs that inflate every cell')
    .option('--fallback <font>', 'fills the gaps of the fonts before it; repeatable', another)
    .option('--face <n>', 'which face of a collection, from 0', wholeNumber(65_535))
    .option('--order <order>', "the input image's .xlor, ascii or cp1252", orderNamed)
    .option('--output-order <order>', "the output image's; code order if not given", orderNamed)
    .option('--format <format>', `of the sheets: ${SHEET_FORMATS.join(', ')}`, named(SHEET_FORMATS))
    .option('--levels <n>', `of coverage: ${COVERAGE_LEVELS.join(', ')}`, named(COVERAGE_LEVELS))
    .option('--no-hinting', 'draw outlines as they are, not fitted to the pixels')
    .option('--average-width <pixels>', 'stretch outlines to this', decimal(1, 1024))
    .option('--spacing <mode>', `of advances: ${SPACING_MODES.join(', ')}`, named(SPACING_MODES))
    .option('--fixed-width <pixels>', 'give every glyph this advance', wholeNumber(255, 1))
    .option('--bleed', 'spread colour under clear pixels')
    .option(
      '--encoding <name>',
      `of the font: ${OUTPUT_ENCODINGS.join(', ')}`,
      named(OUTPUT_ENCODINGS),
    )
    .option('--groups <file>', 'the .xggp of a .bcfna')
    .option('--sheet <k>', "a sheet's size, in K pixels from 16 to 1024", sheetPixels)
    .option('--alternate <character>', 'what is drawn for an unknown one', character)
    .option('--line-feed <pixels>', 'from one line to the next', wholeNumber(255))
    .option('--json', 'print the report, with its lists in full')
    .action(async (input: string, flags: FontFlags, command: Command) => {
      if (gridTypeOf(flags.output)) refuseFlags(command, FONT_ONLY, 'does not apply to an image');
      else refuseFlags(command, ['outputOrder'], 'needs an image as the output');
      if (!hasExtension(flags.output, 'bcfna')) {
        refuseFlags(command, ['groups'], 'needs a .bcfna output');
      }
      if (flags.spacing && flags.spacing !== 'fixed') {
        refuseFlags(command, ['fixedWidth'], 'goes only with fixed spacing');
      }
      const { runFont } = await import('../commands/font.ts');
      await reportingUsage(command, () => runFont(input, flags));
    });

  program
    .command('font-convert')
    .description("convert a font, with the classic converter's flags")
    .usage('-i image|bcfnt|win ... -o image|bcfnt ... [-f FILTER]')
    .argument('[flags...]')
    .allowUnknownOption()
    .addHelpText('after', CLASSIC_HELP)
    .action(async (args: string[], _, command: Command) => {
      await reportingUsage(command, async () => {
        const conversion = parseClassicFlags(args);
        const { runFontConvert } = await import('../commands/font.ts');
        await runFontConvert(conversion);
      });
    });
}

/** Some bad usage shows only once a file is open, such as an outline font with no size. */
async function reportingUsage(command: Command, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const isRefused = error instanceof StudioError && error.code === 'bad-request';
    if (!isRefused && !(error instanceof InvalidArgumentError)) throw error;
    command.error(`error: ${messageOf(error)}`);
  }
}
