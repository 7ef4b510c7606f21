import { memo } from 'react';
import type { SampledSource, SoundSource } from '#shared/document/sources.ts';
import type { Sequence } from '#shared/formats/audio/midi/sequence.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import { notesPath, wavePath } from './outline.ts';
import './sound-asset.css';

const FEWEST_KEYS = 24;
const TRACK_COLORS = ['--accent', '--axis-z', '--axis-y', '--axis-x', '--warning', '--text-soft'];

export const trackColor = (track: number): string =>
  `var(${TRACK_COLORS[track % TRACK_COLORS.length]!})`;

interface Stretch {
  /** In seconds. */
  from: number;
  to: number;
  columns: number;
}

/** Whether a column is narrower than the peaks can show. */
export const needsSamples = (source: SampledSource, { from, to, columns }: Stretch): boolean =>
  ((to - from) * source.sampleRate) / columns < source.peaks.span;

type WaveProps = Stretch & { source: SampledSource; samples?: Samples };

export const Waveform = memo(function Waveform({ source, samples, ...stretch }: WaveProps) {
  const { peaks, sampleRate } = source;
  const { from, to, columns } = stretch;
  const lanes =
    samples && needsSamples(source, stretch)
      ? samples.channels.map((values) => ({ values }))
      : peaks.channels.map((values) => ({ values, span: peaks.span }));
  return lanes.map((lane, channel) => {
    const path = wavePath(lane, from * sampleRate, to * sampleRate, columns);
    return (
      <svg
        key={channel}
        className="sound-picture"
        viewBox={`0 -1.1 ${columns} 2.2`}
        preserveAspectRatio="none"
        aria-hidden
      >
        <path className="sound-zero" d={`M0 0H${columns}`} />
        <path className="sound-wave" data-filled={path.endsWith('Z')} d={path} />
      </svg>
    );
  });
});

type RollProps = Stretch & { sequence: Sequence; muted?: ReadonlySet<number> };

export const PianoRoll = memo(function PianoRoll({ sequence, muted, columns, ...span }: RollProps) {
  const { notes } = sequence;
  const low = notes.reduce((least, { key }) => Math.min(least, key), 127);
  const high = notes.reduce((most, { key }) => Math.max(most, key), 0);
  const keys = Math.max(high - low + 3, FEWEST_KEYS);
  const tracks = [...new Set(notes.map(({ track }) => track))];
  return (
    <svg
      className="sound-picture"
      viewBox={`0 ${(1 - high - low - keys) / 2} ${columns} ${keys}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {tracks.map((track) => {
        const own = notes.filter((note) => note.track === track);
        const style = { fill: trackColor(track), opacity: muted?.has(track) ? 0.2 : 1 };
        return <path key={track} style={style} d={notesPath(own, span, columns)} />;
      })}
    </svg>
  );
});

export function SoundThumbnail({ source, size }: { source: SoundSource; size: number }) {
  const { sequence } = source;
  return (
    <span className="sound-thumbnail" style={{ width: size, height: size }}>
      {sequence ? (
        <PianoRoll sequence={sequence} from={0} to={sequence.duration || 1} columns={size} />
      ) : (
        <Waveform source={source} from={0} to={source.length / source.sampleRate} columns={size} />
      )}
    </span>
  );
}
