import { useState } from 'react';
import { hexToRgb, rgbToHex } from '#shared/document/color.ts';
import type { GradientStop } from '#shared/document/schema/property.ts';
import { ColorField } from './color-field.tsx';
import { partOf, type FieldProps } from './field.ts';
import { KeyTrack } from './key-track.tsx';
import { spanAt, toShare } from './keys.ts';
import { NumberField } from './number-field.tsx';

type Stops = readonly GradientStop[];

function stopAt(stops: Stops, time: number): GradientStop {
  const { before, after, share } = spanAt(stops, time);
  const mix = (from: number, to: number) => from + (to - from) * share;
  const [from, to] = [hexToRgb(before.color), hexToRgb(after.color)];
  const color = rgbToHex([mix(from[0], to[0]), mix(from[1], to[1]), mix(from[2], to[2])]);
  return { time, color, alpha: toShare(mix(before.alpha, after.alpha)) };
}

/** Colour and alpha are separate layers because CSS would premultiply them, and particles do not. */
function paint(stops: Stops) {
  const ramp = (colorOf: (stop: GradientStop) => string) => {
    const ends = [stops[0]!, ...stops].map((stop) => `${colorOf(stop)} ${stop.time * 100}%`);
    return `linear-gradient(to right, ${ends.join(', ')})`;
  };
  return {
    background: ramp(({ color }) => color),
    maskImage: ramp(({ alpha }) => `rgb(0 0 0 / ${alpha})`),
  };
}

export function GradientField({ label, value: stops, onPreview, onCommit }: FieldProps<Stops>) {
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, stops.length - 1);
  // Other selected emitters may have other keys, so they all take this whole gradient.
  const field = { label, value: stops, onPreview, onCommit };
  const ofStop = <Key extends 'color' | 'alpha'>(key: Key, name: string) =>
    partOf(
      field,
      `${label} key ${name}`,
      () => stops[index]![key],
      (_, part) => stops.with(index, { ...stops[index]!, [key]: part }),
    );

  return (
    <div className="gradient-editor">
      <KeyTrack
        {...field}
        className="gradient-field"
        keyAt={(time) => stopAt(stops, time)}
        keyStyle={({ color }) => ({ background: color })}
        selected={index}
        onSelect={setChosen}
      >
        <div className="gradient-paint" style={paint(stops)} />
      </KeyTrack>
      <div className="gradient-stop">
        <ColorField {...ofStop('color', 'colour')} />
        <NumberField
          {...ofStop('alpha', 'alpha')}
          prefix="Alpha"
          bounds={{ min: 0, max: 1, step: 0.05 }}
        />
      </div>
    </div>
  );
}
