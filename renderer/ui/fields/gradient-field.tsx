import { useState } from 'react';
import { hexToRgb, rgbToHex } from '#shared/document/color.ts';
import type { GradientStop } from '#shared/document/schema/property.ts';
import { ColorField } from './color-field.tsx';
import { partOf, type FieldProps } from './field.ts';
import { KeyTrack } from './key-track.tsx';
import { spanAt } from './keys.ts';
import { GRADIENT_PRESETS } from './life-presets.ts';
import { PresetPicker } from './preset-picker.tsx';

type Stops = readonly GradientStop[];

function stopAt(stops: Stops, time: number): GradientStop {
  const { before, after, share } = spanAt(stops, time);
  const [from, to] = [hexToRgb(before.color), hexToRgb(after.color)];
  const mix = (channel: 0 | 1 | 2) => from[channel] + (to[channel] - from[channel]) * share;
  return { time, color: rgbToHex([mix(0), mix(1), mix(2)]) };
}

function paint(stops: Stops) {
  // CSS needs two stops at least.
  const ends = [stops[0]!, ...stops].map(({ color, time }) => `${color} ${time * 100}%`);
  return (
    <div
      className="gradient-paint"
      style={{ background: `linear-gradient(to right, ${ends.join(', ')})` }}
    />
  );
}

export function GradientField({ label, value: stops, onPreview, onCommit }: FieldProps<Stops>) {
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, stops.length - 1);
  // Other selected emitters may have other keys, so they all take this whole gradient.
  const field = { label, value: stops, onPreview, onCommit };
  const color = partOf(
    field,
    `${label} key colour`,
    () => stops[index]!.color,
    (_, part) => stops.with(index, { ...stops[index]!, color: part }),
  );

  return (
    <div className="gradient-editor">
      <PresetPicker {...field} presets={GRADIENT_PRESETS} picture={paint} />
      <KeyTrack
        {...field}
        className="gradient-field"
        keyAt={(time) => stopAt(stops, time)}
        keyStyle={(stop) => ({ background: stop.color })}
        selected={index}
        onSelect={setChosen}
      >
        {paint(stops)}
      </KeyTrack>
      <div className="gradient-stop">
        <ColorField {...color} />
      </div>
    </div>
  );
}
