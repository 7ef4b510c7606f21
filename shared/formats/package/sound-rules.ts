/** Checks on sounds and sound nodes. */
import { isBcstm } from '../audio/bcstm.ts';
import { isBcwav } from '../audio/bcwav.ts';
import { openSound } from '../audio/decode.ts';
import type { BankRegion } from '../audio/midi/bank.ts';
import { isMidi, readMidi } from '../audio/midi/read.ts';
import { FormatError } from '../errors.ts';
import type { Problem } from './layout.ts';
import { NONE, type SceneData, type SoundNodeData } from './scene-data.ts';
import type { SoundData } from './sound-data.ts';

const FILES = {
  wave: { name: '.bcwav', matches: isBcwav, open: openSound },
  stream: { name: '.bcstm', matches: isBcstm, open: openSound },
  sequence: { name: 'MIDI file', matches: isMidi, open: readMidi },
};

export function soundOpens({ kind, bytes }: SoundData): Problem {
  const { name, matches, open } = FILES[kind];
  if (!matches(bytes)) return ` is a ${kind}, but its bytes are not a ${name}`;
  try {
    open(bytes);
    return undefined;
  } catch (error) {
    if (error instanceof FormatError) return ` is not a usable ${name}: ${error.message}`;
    throw error;
  }
}

export function playsSamples({ wave }: BankRegion, { sounds }: SceneData): Problem {
  return sounds[wave]!.kind === 'sequence' ? `.wave is sound ${wave}, a sequence` : undefined;
}

export function hasItsEffect(data: SoundNodeData, { emitters }: SceneData): Problem {
  const { plays, effect, emitter } = data;
  if (plays === 'effect' && effect === NONE) return ' is played by an effect, but names none';
  if (emitter === NONE || emitters[emitter]!.effect === effect) return undefined;
  return ` has emitter ${emitter}, which is in another effect`;
}

/** A console reads a stream piece by piece from the file, and ADPCM has next to nothing to give. */
export const staysPlain = ({ kind, bytes }: SoundData): boolean =>
  kind === 'stream' || (kind === 'wave' && openSound(bytes).encoding === 'adpcm');
