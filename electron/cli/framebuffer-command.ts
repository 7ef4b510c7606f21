import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  SHRINK_MODES,
  SURFACE_LAYOUTS,
  TRANSFER_FORMATS,
} from '#shared/formats/transfer/request.ts';
import { hasExtension } from '../services/paths.ts';
import { fileEndingIn, pictureSize } from './arguments.ts';
import type { FramebufferFlags } from './commands/framebuffer.ts';
import { refuseFlags } from './photo-options.ts';

/** The range depends on the dump, so the transfer checks it. */
function integer(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export function addFramebufferCommand(program: Command): void {
  program
    .command('framebuffer')
    .description('turn a framebuffer dump into a picture or plain rows')
    .argument('<dump>', 'raw pixels; a size, format or layout that is not given is guessed')
    .requiredOption(
      '-o, --output <file>',
      'the .png to write, or .bin or .raw for plain rows',
      fileEndingIn('png', 'bin', 'raw'),
    )
    .option('--size <WxH>', "the dump's size as it is stored, such as 240x400", pictureSize)
    .addOption(choice('--format <format>', "the dump's format", TRANSFER_FORMATS))
    .addOption(
      choice(
        '--layout <layout>',
        "the dump's layout; block32's order is unverified",
        SURFACE_LAYOUTS,
      ),
    )
    .option('--source-level <n>', 'the mip level to read; -1 is the last', integer)
    .option('--source-row <n>', 'the first row to read, at the start of a block', integer)
    .option('--row-count <n>', 'the rows to read, in whole blocks; -1 is the rest', integer)
    .addOption(choice('--shrink <mode>', 'average neighbouring pixels', SHRINK_MODES))
    .option('--flip', 'reverse the rows that are written')
    .addOption(
      choice('--output-format <format>', 'one whose pixels are no larger', TRANSFER_FORMATS),
    )
    .option('--output-size <WxH>', 'clip to this size', pictureSize)
    .option('--output-levels <n>', "the destination's mip levels", integer)
    .option('--destination-level <n>', 'the mip level to write; -1 is the last', integer)
    .option('--destination-row <n>', 'the first row to write', integer)
    .option('--upright', 'turn a .png as the console is held')
    .option('--opaque', "leave out a .png's alpha, as a screen does")
    .action(async (file: string, flags: FramebufferFlags, command: Command) => {
      const type = hasExtension(flags.output, 'png') ? 'png' : 'linear';
      if (type === 'linear') refuseFlags(command, ['upright', 'opaque'], 'needs a .png output');
      const { runFramebuffer } = await import('./commands/framebuffer.ts');
      await runFramebuffer(file, type, flags);
    });
}
