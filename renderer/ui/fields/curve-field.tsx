import type { ReactNode } from 'react';
import type { CurveKey } from '#shared/formats/package/scene-data.ts';
import type { FieldProps } from './field.ts';
import { KeyTrack } from './key-track.tsx';
import { spanAt, toShare } from './keys.ts';
import { CURVE_PRESETS } from './life-presets.ts';
import { PresetPicker } from './preset-picker.tsx';

const HEIGHT = { read: ({ value }: CurveKey) => value, write: (value: number) => ({ value }) };

function keyAt(keys: readonly CurveKey[], time: number): CurveKey {
  const { before, after, share } = spanAt(keys, time);
  return { time, value: toShare(before.value + (after.value - before.value) * share) };
}

export function CurveGraph({ keys }: { keys: readonly CurveKey[] }) {
  const outline = [{ ...keys[0]!, time: 0 }, ...keys, { ...keys.at(-1)!, time: 1 }];
  const points = outline.map(({ time, value }) => `${time},${1 - value}`).join(' ');
  return (
    <svg className="curve" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      <path className="curve-grid" d="M0 0H1M0 .5H1M0 1H1M.25 0V1M.5 0V1M.75 0V1" />
      <polygon className="curve-area" points={`0,1 ${points} 1,1`} />
      <polyline className="curve-line" points={points} />
    </svg>
  );
}

interface TrackProps extends FieldProps<readonly CurveKey[]> {
  describe?: (key: CurveKey) => string;
  /** The picture behind the keys. */
  children: ReactNode;
}

export function CurveTrack(props: TrackProps) {
  return (
    <KeyTrack
      {...props}
      className="curve-field"
      height={HEIGHT}
      keyAt={(time) => keyAt(props.value, time)}
    />
  );
}

export function CurveField(field: FieldProps<readonly CurveKey[]>) {
  return (
    <>
      <PresetPicker
        {...field}
        presets={CURVE_PRESETS}
        picture={(keys) => <CurveGraph keys={keys} />}
      />
      <CurveTrack {...field}>
        <CurveGraph keys={field.value} />
      </CurveTrack>
    </>
  );
}
