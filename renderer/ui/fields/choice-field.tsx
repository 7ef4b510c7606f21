import { Check, ChevronDown, Minus } from 'lucide-react';
import { Checkbox, RadioGroup, Select } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import '../menu.css';
import { isMixed, type FieldProps } from './field.ts';
import './fields.css';

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly picture?: ReactNode;
}

interface SelectProps {
  label: string;
  /** `undefined`, or one that is no option, shows the placeholder. */
  value: string | undefined;
  placeholder?: string;
  options: readonly Option[];
  onChange: (value: string) => void;
}

/** A closed list still renders its items, for typing ahead. A scene's thousands of meshes would slow every edit. */
const MOST_RENDERED_CLOSED = 50;

export function SelectField({ label, value, placeholder, options, onChange }: SelectProps) {
  const chosen = options.find((option) => option.value === value);
  const [open, setOpen] = useState(false);
  const listed = open || options.length <= MOST_RENDERED_CLOSED ? options : chosen ? [chosen] : [];
  return (
    <Select.Root value={chosen?.value ?? ''} onValueChange={onChange} onOpenChange={setOpen}>
      <Select.Trigger className="field select-field" aria-label={label}>
        {chosen?.picture}
        <span className="truncated spacer">{chosen?.label ?? placeholder}</span>
        <ChevronDown />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="menu select-menu" position="popper" sideOffset={4}>
          <Select.Viewport>
            {listed.map((option) => (
              <Select.Item key={option.value} value={option.value} className="menu-item">
                <span className="menu-icon">{option === chosen && <Check />}</span>
                {option.picture}
                <span className="truncated">
                  <Select.ItemText>{option.label}</Select.ItemText>
                </span>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

/** As many letters as fit side by side in an inspector row. */
const MOST_SEGMENTED_LETTERS = 24;
const MOST_SEGMENTS = 5;

/** A few short options sit side by side; more go in a list. */
export function ChoiceField({
  options,
  ...field
}: FieldProps<string> & { options: readonly Option[] }) {
  const value = isMixed(field) ? undefined : field.value;
  const onChange = (chosen: string) => {
    field.onCommit(() => chosen);
  };
  const letters = options.map(({ label }) => label).join('').length;
  const fits = letters <= MOST_SEGMENTED_LETTERS && options.length <= MOST_SEGMENTS;
  const Field = fits ? SegmentedField : SelectField;
  return <Field label={field.label} placeholder="Mixed" {...{ value, options, onChange }} />;
}

export function SegmentedField({ label, value, options, onChange }: SelectProps) {
  return (
    <RadioGroup.Root
      className="field segmented"
      aria-label={label}
      value={value ?? ''}
      onValueChange={onChange}
    >
      {options.map((option) => (
        <RadioGroup.Item key={option.value} value={option.value} className="truncated">
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

export function FlagField(field: FieldProps<boolean>) {
  const mixed = isMixed(field);
  return (
    <Checkbox.Root
      className="checkbox"
      aria-label={field.label}
      checked={mixed ? 'indeterminate' : field.value}
      onCheckedChange={(checked) => {
        field.onCommit(() => checked === true);
      }}
    >
      <Checkbox.Indicator asChild>{mixed ? <Minus /> : <Check />}</Checkbox.Indicator>
    </Checkbox.Root>
  );
}
