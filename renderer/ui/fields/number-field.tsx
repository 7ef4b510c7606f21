import { useRef, type CSSProperties, type KeyboardEvent, type PointerEvent } from 'react';
import { clampTo, type Bounds } from '#shared/document/schema/property.ts';
import { startDrag } from '../drag.ts';
import { formatNumber } from '../format.ts';
import { evaluate } from './arithmetic.ts';
import { DraftInput } from './draft-input.tsx';
import { isMixed, partOf, type Change, type FieldProps } from './field.ts';
import './fields.css';

const PIXELS_PER_STEP = 5;
/** A field with at most this many steps from end to end is filled like a slider. */
const MOST_SLIDER_STEPS = 300;

const pace = ({ shiftKey, altKey }: { shiftKey: boolean; altKey: boolean }) =>
  shiftKey ? 10 : altKey ? 0.1 : 1;

type Props = FieldProps<number> & {
  bounds: Bounds;
  prefix?: string;
  format?: (value: number) => string;
};

/** Drag to scrub, click to type arithmetic, arrow keys to step; Shift is coarse and Alt is fine. */
export function NumberField({ bounds, prefix, format = formatNumber, ...field }: Props) {
  const { label, value, onPreview, onCommit } = field;
  const { min, max, step = 1, unit } = bounds;
  const input = useRef<HTMLInputElement>(null);
  const fit = (number: number) => clampTo(bounds, Number(number.toPrecision(12)));
  const plus =
    (amount: number): Change<number> =>
    (current) =>
      fit(current + amount);

  const scrub = (press: PointerEvent) => {
    if (press.button !== 0 || document.activeElement === input.current) return;
    press.preventDefault();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    let [amount, lastDx] = [0, 0];
    const change = () => plus(Math.round((amount / step) * 100) * (step / 100));
    startDrag(press, {
      move(event, dx) {
        const wanted = amount + ((dx - lastDx) / PIXELS_PER_STEP) * step * pace(event);
        // Pushing past a limit must not leave slack to be dragged back through.
        amount = clampTo({ min, max }, value + wanted) - value;
        lastDx = dx;
        onPreview(change());
      },
      end: () => {
        onCommit(change());
      },
      click: () => input.current?.focus(),
      cancel: () => {
        onPreview(null);
      },
    });
  };

  const stepByKey = (event: KeyboardEvent) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    onCommit(plus(direction * step * pace(event)));
  };

  const isSlider =
    min !== undefined && max !== undefined && (max - min) / step <= MOST_SLIDER_STEPS;
  const fill = isSlider ? { '--fill': `${((value - min) / (max - min)) * 100}%` } : {};
  return (
    <div className="field number-field" style={fill as CSSProperties} onPointerDown={scrub}>
      {prefix && (
        <span className="field-prefix" data-axis={prefix} aria-hidden>
          {prefix}
        </span>
      )}
      <DraftInput
        ref={input}
        role="spinbutton"
        aria-label={label}
        aria-valuenow={value}
        aria-valuemin={min}
        aria-valuemax={max}
        value={isMixed(field) ? '' : format(value)}
        placeholder="Mixed"
        onKeyDown={stepByKey}
        onAccept={(text) => {
          const typed = evaluate(text, unit);
          if (typed !== null) onCommit(() => fit(typed));
          return typed !== null;
        }}
      />
      {unit && <span className="field-unit">{unit}</span>}
    </div>
  );
}

type Numbers = readonly number[];

export function VectorField({
  bounds,
  ...field
}: FieldProps<Numbers> & { bounds: Bounds & { axes?: readonly string[] } }) {
  const axes = bounds.axes ?? (field.value.length === 2 ? ['U', 'V'] : ['X', 'Y', 'Z']);
  return axes.map((axis, index) => (
    <NumberField
      key={axis}
      prefix={axis}
      bounds={bounds}
      {...partOf(
        field,
        `${field.label} ${axis}`,
        (vector) => vector[index] ?? 0,
        (vector, part) => vector.with(index, part),
      )}
    />
  ));
}

/** Either end pushes the other along, so the least is never above the most. */
export function RangeField({ bounds, ...field }: FieldProps<Numbers> & { bounds: Bounds }) {
  const least = partOf(
    field,
    `${field.label} from`,
    ([from = 0]) => from,
    ([, to = 0], from) => [from, Math.max(from, to)],
  );
  const most = partOf(
    field,
    `${field.label} to`,
    ([, to = 0]) => to,
    ([from = 0], to) => [Math.min(from, to), to],
  );
  return (
    <>
      <NumberField bounds={bounds} {...least} />
      <span className="soft">to</span>
      <NumberField bounds={bounds} {...most} />
    </>
  );
}
