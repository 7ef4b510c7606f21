import { useRef, type ReactNode } from 'react';
import type { Bounds } from '#shared/document/schema/property.ts';
import { Hint } from '../ui/button.tsx';
import { FlagField } from '../ui/fields/choice-field.tsx';
import type { Change, FieldProps } from '../ui/fields/field.ts';
import { NumberField } from '../ui/fields/number-field.tsx';
import './photo.css';

interface Labelled {
  label: string;
  hint?: string;
}

interface Bound<Value> extends Labelled {
  value: Value;
  onChange: (value: Value) => void;
}

export function Row({ label, hint, children }: Labelled & { children: ReactNode }) {
  return (
    <div className="property">
      <Hint text={hint}>
        <span className="property-label truncated">{label}</span>
      </Hint>
      <div className="property-control">{children}</div>
    </div>
  );
}

/** The inspector's fields, for a value that is not in the document and so has no history. */
function useField<Value>({ label, value, onChange }: Bound<Value>): FieldProps<Value> {
  /** Where a scrub began. Each step of it is a change from there. */
  const origin = useRef<Value>(undefined);
  const apply = (change: Change<Value> | null, isLast: boolean) => {
    const from = origin.current ?? value;
    origin.current = isLast ? undefined : from;
    onChange(change ? change(from) : from);
  };
  return {
    label,
    value,
    onPreview: (change) => apply(change, change === null),
    onCommit: (change) => apply(change, true),
  };
}

export type AmountProps = Bound<number> & { bounds: Bounds; prefix?: string };

/** Shows every digit, since a hundredth of a degree is a kilometre. */
export function Amount({ bounds, prefix, ...bound }: AmountProps) {
  return <NumberField {...useField(bound)} bounds={bounds} prefix={prefix} format={String} />;
}

export function AmountRow(props: AmountProps) {
  return (
    <Row {...props}>
      <Amount {...props} />
    </Row>
  );
}

/** A checkbox, followed by `children` while it is ticked. */
export function FlagRow({ children, ...bound }: Bound<boolean> & { children?: ReactNode }) {
  const field = useField(bound);
  return (
    <Row {...bound}>
      <FlagField {...field} />
      {bound.value && children}
    </Row>
  );
}
