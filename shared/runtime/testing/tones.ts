import { writeBcstm } from '../../formats/audio/bcstm.ts';
import { writeBcwav } from '../../formats/audio/bcwav.ts';
import { encodeSound } from '../../formats/audio/encode.ts';
import type { SoundEncoding } from '../../formats/audio/sound.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';

export interface ToneSketch extends Partial<SoundData> {
  /** For each channel, its level at a time in seconds. */
  readonly signals?: readonly ((seconds: number) => number)[];
  readonly seconds?: number;
  readonly loopFrom?: number;
  readonly sampleRate?: number;
  readonly encoding?: SoundEncoding;
}

export const sine = (hertz: number) => (seconds: number) =>
  0.5 * Math.sin(2 * Math.PI * hertz * seconds);

/** A wave or a stream, in its real file format. */
export function tone(name: string, sketch: ToneSketch = {}): SoundData {
  const {
    signals = [sine(200)],
    seconds = 1,
    loopFrom,
    sampleRate = 8400,
    encoding = 'pcm16',
    kind = 'wave',
    ...data
  } = sketch;
  const length = Math.round(seconds * sampleRate);
  const channels = signals.map((signal) =>
    new Float32Array(length).map((_, i) => signal(i / sampleRate)),
  );
  const loop =
    loopFrom === undefined ? undefined : { start: Math.round(loopFrom * sampleRate), end: length };
  const write = kind === 'stream' ? writeBcstm : writeBcwav;
  const bytes = write(encodeSound({ sampleRate, channels, loop }, encoding));
  const plain = { volume: 1, priority: 64, noDrop: false, player: -1, playerPriority: 64 };
  return { name, kind, bytes, ...plain, ...data };
}
