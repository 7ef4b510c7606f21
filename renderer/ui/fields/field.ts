/** Given a value, the new one. Each selected object is changed from its own. */
export type Change<Value> = (current: Value) => Value;

export interface FieldProps<Value> {
  readonly label: string;
  /** The active object's value. */
  readonly value: Value;
  /** The values of the other selected objects. */
  readonly others?: readonly Value[];
  /** Shows a change in the middle of a drag; `null` takes it back. */
  readonly onPreview: (change: Change<Value> | null) => void;
  readonly onCommit: (change: Change<Value>) => void;
}

/** The props for editing one part of a value. */
export function partOf<Whole, Part>(
  { value, others, onPreview, onCommit }: FieldProps<Whole>,
  label: string,
  read: (whole: Whole) => Part,
  write: (whole: Whole, part: Part) => Whole,
): FieldProps<Part> {
  const widen = (change: Change<Part>) => (whole: Whole) => write(whole, change(read(whole)));
  return {
    label,
    value: read(value),
    others: others?.map(read),
    onPreview: (change) => {
      onPreview(change && widen(change));
    },
    onCommit: (change) => {
      onCommit(widen(change));
    },
  };
}

export const isMixed = <Value>({ value, others = [] }: FieldProps<Value>): boolean =>
  others.some((other) => other !== value);
