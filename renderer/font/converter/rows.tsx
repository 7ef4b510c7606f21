import { FileText, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isDropped } from '#shared/contract/font-tool.ts';
import type { BuiltInOrder, OrderSource } from '#shared/contract/font.ts';
import { chooseFontFiles } from '../../actions/font-converter.ts';
import { Amount, FlagRow, Row } from '../../photo/form.tsx';
import { Hint, IconButton } from '../../ui/button.tsx';
import { SelectField } from '../../ui/fields/choice-field.tsx';
import { fileNameOf } from '../../ui/format.ts';

interface Bound<Value> {
  label: string;
  hint?: string;
  value: Value;
  onChange: (value: Value) => void;
}

export const pixelBounds = (min: number, max = 255) =>
  ({ min, max, step: 1, whole: true, unit: 'px' }) as const;

type ListRowProps<Value> = Bound<Value> & { choices: readonly (readonly [Value, string])[] };

/** A list whose values may be numbers, or `undefined` for what is worked out. */
export function ListRow<Value>({ choices, value, onChange, ...row }: ListRowProps<Value>) {
  return (
    <Row {...row}>
      <SelectField
        label={row.label}
        value={String(choices.findIndex(([each]) => each === value))}
        options={choices.map(([, label], index) => ({ value: String(index), label }))}
        onChange={(index) => onChange(choices[Number(index)]![0])}
      />
    </Row>
  );
}

type OverrideProps = Bound<number | undefined> & { own: number; min?: number };

/** A length that is worked out until it is ticked. It then starts from `own`. */
export function OverrideRow({ value, onChange, own, min = 0, label, hint }: OverrideProps) {
  return (
    <FlagRow
      label={label}
      hint={hint}
      value={value !== undefined}
      onChange={(isSet) => onChange(isSet ? own : undefined)}
    >
      <Amount label={label} bounds={pixelBounds(min)} value={value ?? own} onChange={onChange} />
    </FlagRow>
  );
}

export const ORDER_LABELS: Readonly<Record<BuiltInOrder, string>> = {
  ascii: 'ASCII',
  cp1252: 'Western (CP1252)',
};

type OrderProps = Bound<OrderSource<string> | undefined> & { none?: string };

/** With `none`, having no order is a choice of that name. */
export function OrderRow({ value, onChange, none, ...row }: OrderProps) {
  const file = value && 'file' in value ? value.file : undefined;
  const labels = {
    none,
    ...ORDER_LABELS,
    file: file && fileNameOf(file),
    choose: 'Choose an .xlor…',
  };
  const choose = (key: string) => {
    if (key === 'choose') chooseFontFiles('order', ([file]) => onChange({ file }));
    else onChange(key === 'none' ? undefined : { builtIn: key as BuiltInOrder });
  };
  return (
    <Row {...row}>
      <SelectField
        label={row.label}
        value={!value ? 'none' : 'builtIn' in value ? value.builtIn : 'file'}
        options={Object.entries(labels).flatMap(([value, label]) =>
          label ? { value, label } : [],
        )}
        onChange={choose}
      />
    </Row>
  );
}

interface ItemProps {
  /** A file, or the name of an installed font. */
  name: string;
  icon?: ReactNode;
  onRemove: () => void;
  children?: ReactNode;
}

export function Item({ name, icon = <FileText />, onRemove, children }: ItemProps) {
  const shown = fileNameOf(name);
  return (
    <div className="font-item">
      {icon}
      <Hint text={isDropped(name) ? shown : name}>
        <span className="truncated spacer">{shown}</span>
      </Hint>
      {children}
      <IconButton icon={X} label={`Remove ${shown}`} onClick={onRemove} />
    </div>
  );
}
