import { Popover } from 'radix-ui';
import { useEffect, useEffectEvent, useRef } from 'react';
import { HexColorPicker } from 'react-colorful';
import type { HexColor } from '#shared/document/schema/property.ts';
import { DraftInput } from './draft-input.tsx';
import { isMixed, type FieldProps } from './field.ts';
import './fields.css';

/** Takes `#f80`, `FF8800` and the like. */
export function parseColor(text: string): HexColor | null {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  if (!digits) return null;
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function ColorField(field: FieldProps<HexColor>) {
  const { label, value, onCommit } = field;
  return (
    <div className="field color-field">
      <Popover.Root>
        <Popover.Trigger
          className="swatch"
          aria-label={`Pick ${label}`}
          style={{ background: value }}
        />
        <Popover.Portal>
          <Popover.Content
            className="picker"
            aria-label={label}
            side="left"
            sideOffset={8}
            collisionPadding={8}
          >
            <Picker {...field} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <DraftInput
        aria-label={label}
        value={isMixed(field) ? '' : value}
        placeholder="Mixed"
        onAccept={(text) => {
          const color = parseColor(text);
          if (color) onCommit(() => color);
          return color !== null;
        }}
      />
    </div>
  );
}

function Picker({ value, onPreview, onCommit }: FieldProps<HexColor>) {
  const previewing = useRef(false);
  // Escape closes the picker, and so takes back a drag that is under way.
  const abandon = useEffectEvent(() => {
    if (previewing.current) onPreview(null);
  });
  useEffect(
    () => () => {
      abandon();
    },
    [],
  );
  return (
    <HexColorPicker
      color={value}
      onChange={(color) => {
        previewing.current = true;
        onPreview(() => color);
      }}
      onChangeEnd={(color) => {
        previewing.current = false;
        onCommit(() => color);
      }}
    />
  );
}
