import { memo } from 'react';
import type { SampledSource, SoundSource } from '#shared/document/sources.ts';
import type { Sequence } from '#shared/formats/audio/midi/sequence.ts';
import { covers, type Excerpt, type Range } from './excerpts.ts';
import { notesPath, wavePath } from './outline.ts';
import './sound-asset.css';

/** Samples are fetched in pieces, so that a little scrolling needs no more. */
const PIECE = 1 << 16;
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

/** The samples to draw from, when a column is narrower than the peaks can show. */
export function closeRange(
  source: SampledSource,
  { from, to, columns }: Stretch,
): Range | undefined {
  const { sampleRate, peaks, length } = source;
  if (((to - from) * sampleRate) / columns >= peaks.span) return undefined;
  const round = (time: number, toWhole: (pieces: number) => number) =>
    Math.min(toWhole((time * sampleRate) / PIECE) * PIECE, length);
  return { from: round(from, Math.floor), to: round(to, (pieces) => Math.floor(pieces) + 1) };
}

type WaveProps = Stretch & { source: SampledSource; excerpt?: Excerpt };

export const Waveform = memo(function Waveform({ source, excerpt, ...stretch }: WaveProps) {
  const { peaks, sampleRate } = source;
  const { from, to, columns } = stretch;
  const range = closeRange(source, stretch);
  const close = range && covers(excerpt, range) ? excerpt : undefined;
  const lanes = close
    ? close.channels.map((values) => ({ values }))
    : peaks.channels.map((values) => ({ values, span: peaks.span }));
  const first = close?.from ?? 0;
  return lanes.map((lane, channel) => {
    const path = wavePath(lane, from * sampleRate - first, to * sampleRate - first, columns);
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
