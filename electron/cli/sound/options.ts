import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SoundShape } from '#shared/contract/sound.ts';
import type { SoundEncoding } from '#shared/formats/audio/sound.ts';
import { hasExtension } from '../../services/paths.ts';
import { decimal, fileEndingIn, wholeNumber } from '../arguments.ts';

interface SoundFlags extends Partial<Pick<SoundShape, 'loop'>> {
  readonly output: string;
  readonly encoding?: SoundEncoding;
  readonly rate?: number | 'auto';
  readonly mono?: true;
  readonly stereo?: true;
  readonly gain?: number;
  readonly normalise?: true;
}

const CONTAINERS = ['bcwav', 'bcstm', 'wav'] as const;
const ENCODINGS: readonly SoundEncoding[] = ['pcm8', 'pcm16', 'adpcm'];

const rate = (text: string) => (text === 'auto' ? text : wholeNumber(192_000, 1000)(text));

function loopPoints(text: string): SoundShape['loop'] {
  if (text === 'file' || text === 'off') return text;
  const [, start, end] = /^(\d+)(?::(\d+)?)?$/.exec(text === 'all' ? '0' : text) ?? [];
  const loop = { start: Number(start), end: end ? Number(end) : Infinity };
  if (loop.start < loop.end) return loop;
  throw new InvalidArgumentError(
    'It must be file, off, all, START or START:END, in samples and with END after START.',
  );
}

export function addSoundCommand(program: Command): void {
  program
    .command('sound')
    .description('convert a sound to .bcwav, .bcstm or .wav, keeping its loop')
    .argument('<sound>', 'a WAV, Ogg, FLAC, MP3, .bcwav or .bcstm file')
    .requiredOption(
      '-o, --output <file>',
      'the .bcwav, .bcstm or .wav to write',
      fileEndingIn(...CONTAINERS),
    )
    .addOption(
      new Option('--encoding <encoding>', 'if not given, whichever loses least').choices(ENCODINGS),
    )
    .option('--rate <hertz>', "resample; auto lowers a rate above the device's to it", rate)
    .addOption(new Option('--mono', 'mix down to one channel').conflicts('stereo'))
    .option('--stereo', 'mix to two channels')
    .option('--loop <loop>', "file, off, all, or START[:END] in the input's samples", loopPoints)
    .option('--gain <decibels>', 'make it louder or quieter', decimal(-60, 60))
    .addOption(new Option('--normalise', 'bring its peak to full scale').conflicts('gain'))
    .action(async (file: string, flags: SoundFlags, command: Command) => {
      const { output, encoding } = flags;
      const container = CONTAINERS.find((each) => hasExtension(output, each))!;
      if (container === 'wav' && encoding === 'adpcm') {
        command.error("error: encoding 'adpcm' needs a .bcwav or .bcstm output");
      }
      const { runSound } = await import('../commands/sound.ts');
      await runSound(file, output, {
        container,
        encoding,
        sampleRate: flags.rate ?? 'file',
        channels: flags.mono ? 'mono' : flags.stereo ? 'stereo' : 'file',
        loop: flags.loop ?? 'file',
        gain: flags.normalise ? 'normalise' : (flags.gain ?? 0),
      });
    });
}
