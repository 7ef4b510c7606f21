import { FormatError } from '../../errors.ts';
import { firstWhere } from '../../search.ts';
import { META_TYPES, type Meta } from './events.ts';

/** Microseconds a quarter note, until a file says otherwise. */
const FIRST_QUARTER = 500_000;
const FRAME_RATES: Readonly<Record<number, number>> = { 24: 24, 25: 25, 29: 30_000 / 1001, 30: 30 };

export interface TempoMap {
  secondsAt(tick: number): number;
  /** Quarter notes a minute. */
  tempoAt(tick: number): number | undefined;
}

/** `metas` are those of all tracks, in order of time. */
export function tempoMapOf(division: number, metas: readonly Meta[]): TempoMap {
  if (division & 0x8000) return smpteMap(256 - (division >> 8), division & 0xff);
  if (division === 0) throw new FormatError('corrupt', 'it has 0 ticks to a quarter note');

  const stretches = [{ tick: 0, seconds: 0, quarter: FIRST_QUARTER }];
  const stretchAt = (tick: number) =>
    stretches[firstWhere(stretches, (each) => each.tick > tick) - 1]!;
  const secondsAt = (tick: number): number => {
    const from = stretchAt(tick);
    return from.seconds + ((tick - from.tick) * from.quarter) / (division * 1e6);
  };

  for (const { tick, type, data } of metas) {
    if (type !== META_TYPES.tempo) continue;
    const quarter = data.length < 3 ? 0 : (data[0]! << 16) | (data[1]! << 8) | data[2]!;
    if (quarter === 0) throw new FormatError('corrupt', `its tempo at tick ${tick} has no value`);
    stretches.push({ tick, seconds: secondsAt(tick), quarter });
  }
  return { secondsAt, tempoAt: (tick) => 60e6 / stretchAt(tick).quarter };
}

function smpteMap(frames: number, ticksPerFrame: number): TempoMap {
  const rate = (FRAME_RATES[frames] ?? 0) * ticksPerFrame;
  if (rate === 0) {
    const cause = `there is no SMPTE time of ${frames} frames a second and ${ticksPerFrame} ticks a frame`;
    throw new FormatError('corrupt', cause);
  }
  return { secondsAt: (tick) => tick / rate, tempoAt: () => undefined };
}
