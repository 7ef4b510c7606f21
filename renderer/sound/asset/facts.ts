import type { BuiltSound } from '#shared/contract/sound.ts';
import type { SampledSource } from '#shared/document/sources.ts';
import { BLOCK_BYTES } from '#shared/formats/audio/bcstm.ts';
import type { SequenceSummary } from '#shared/formats/audio/midi/describe.ts';
import type { SoundKind } from '#shared/formats/package/sound-data.ts';
import { voicesFor } from '#shared/runtime/sound/cost.ts';
import { VOICE_COUNT } from '#shared/runtime/sound/voices.ts';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { formatTime } from './span.ts';

/** One plays while the next is read. */
const BUFFERED_BLOCKS = 2;

const layoutOf = (sampleRate: number, channels: number) =>
  `${sampleRate.toLocaleString('en')} Hz, ${['mono', 'stereo'][channels - 1] ?? `${channels} channels`}`;

export const sourceFacts = ({ format, sampleRate, length, peaks }: SampledSource) => ({
  Type: format,
  Samples: layoutOf(sampleRate, peaks.channels.length),
  Length: formatCount(length, 'sample'),
});

export function builtFacts(kind: SoundKind, built: BuiltSound) {
  const { bytes, sampleRate, channelCount, length, snr } = built;
  const buffers = Math.min(BUFFERED_BLOCKS * BLOCK_BYTES * channelCount, bytes.length);
  return {
    Duration: formatTime(length / sampleRate),
    Samples: layoutOf(sampleRate, channelCount),
    'In package': formatBytes(bytes.length),
    'In memory':
      kind === 'stream' ? `${formatBytes(buffers)} as it plays` : formatBytes(bytes.length),
    SNR: snr === null ? 'Lossless' : `${snr.toFixed(1)} dB`,
    Voices: `${voicesFor(built)} of ${VOICE_COUNT}`,
  };
}

export function sequenceFacts(summary: SequenceSummary, bytes: Uint8Array) {
  const { duration, tempo, loop, notes, peak } = summary;
  return {
    Duration: formatTime(duration),
    ...(tempo !== undefined && { Tempo: `${Math.round(tempo)} beats a minute` }),
    ...(loop && { Loop: `${formatTime(loop.start)}–${formatTime(loop.end)}` }),
    Notes: `${notes.length.toLocaleString('en')}, up to ${peak.notes} at once`,
    'In package': formatBytes(bytes.length),
  };
}
