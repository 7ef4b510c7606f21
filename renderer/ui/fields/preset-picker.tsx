import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import type { FieldProps } from './field.ts';
import './key-track.css';

interface Props<Value> extends Pick<FieldProps<Value>, 'label' | 'onCommit'> {
  presets: Readonly<Record<string, Value>>;
  picture: (value: Value) => ReactNode;
}

export function PresetPicker<Value>({ label, presets, picture, onCommit }: Props<Value>) {
  return (
    <Popover.Root>
      <Popover.Trigger className="preset-trigger" aria-label={`${label} presets`}>
        Presets <ChevronDown />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="picker presets"
          aria-label={`${label} presets`}
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          {Object.entries(presets).map(([name, value]) => (
            <Popover.Close key={name} onClick={() => onCommit(() => value)}>
              <span className="preset-picture">{picture(value)}</span>
              {name}
            </Popover.Close>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
