import type { FieldProps } from '../../ui/fields/field.ts';
import { NumberField } from '../../ui/fields/number-field.tsx';

type Props = FieldProps<readonly number[]> & { names: readonly string[] };

/** Wider than 0 to 1, since artists overdrive and invert their shapes. */
const WEIGHT = { min: -10, max: 10, step: 0.05 };

export function MorphField({ names, value, onPreview, onCommit }: Props) {
  return names.map((name, at) => {
    const lifted = (change: (weight: number) => number) => (weights: readonly number[]) =>
      names.map((_, each) => (each === at ? change(weights[each] ?? 0) : (weights[each] ?? 0)));
    return (
      <NumberField
        key={at}
        label={name}
        prefix={name}
        value={value[at] ?? 0}
        bounds={WEIGHT}
        onPreview={(change) => onPreview(change && lifted(change))}
        onCommit={(change) => onCommit(lifted(change))}
      />
    );
  });
}
