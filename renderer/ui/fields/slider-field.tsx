import { Slider } from 'radix-ui';
import type { PointerEvent } from 'react';
import { clampTo, type Bounds } from '#shared/document/schema/property.ts';
import { startDrag } from '../drag.ts';
import { isMixed, type FieldProps } from './field.ts';
import { NumberField } from './number-field.tsx';
import './slider-field.css';

type Props = FieldProps<number> & { bounds: Bounds & { min: number; max: number } };

/** A range that ends this many times above its start, as shininess does, is laid out by ratio. */
const WIDE_RATIO = 100;
const NOTCHES = 1000;

/** A track to press or drag along, beside the number. One drag is one change, and Escape cancels it. */
export function SliderField({ bounds, ...field }: Props) {
  const { min, max, step = 1 } = bounds;
  const byRatio = min > 0 && max / min >= WIDE_RATIO;
  const share = byRatio
    ? Math.log(field.value / min) / Math.log(max / min)
    : (field.value - min) / (max - min);
  const fit = (value: number) => clampTo(bounds, Number(value.toFixed(step < 1 ? 2 : 0)));

  const slide = (press: PointerEvent<HTMLElement>) => {
    // The press is followed here, as every drag in the studio is, and not by the library.
    press.preventDefault();
    if (press.button !== 0) return;
    press.currentTarget.querySelector<HTMLElement>('[role=slider]')?.focus();
    const { left, width } = press.currentTarget.getBoundingClientRect();
    const changeAt = ({ clientX }: { clientX: number }) => {
      const along = (clientX - left) / width;
      return () => fit(byRatio ? min * (max / min) ** along : min + (max - min) * along);
    };
    const finish = (event: { clientX: number }) => field.onCommit(changeAt(event));
    startDrag(press, {
      move: (event) => field.onPreview(changeAt(event)),
      end: finish,
      click: finish,
      cancel: () => field.onPreview(null),
    });
  };

  return (
    <div className="slider-field" data-mixed={isMixed(field)}>
      <Slider.Root
        className="slider"
        max={NOTCHES}
        value={[share * NOTCHES]}
        onPointerDown={slide}
        onKeyDown={(event) => {
          const amount = stepsFor(event.key) * step * (event.shiftKey ? 10 : 1);
          if (amount === 0) return;
          event.preventDefault();
          event.stopPropagation();
          field.onCommit((value) => fit(clampTo(bounds, value + amount)));
        }}
      >
        <Slider.Track className="slider-track">
          <Slider.Range className="slider-range" />
        </Slider.Track>
        <Slider.Thumb
          className="slider-thumb"
          aria-label={field.label}
          aria-valuetext={String(field.value)}
        />
      </Slider.Root>
      <NumberField {...field} bounds={bounds} />
    </div>
  );
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  Home: -Infinity,
  End: Infinity,
};
const stepsFor = (key: string) => STEPS[key] ?? 0;
