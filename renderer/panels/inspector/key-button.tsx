import { Diamond } from 'lucide-react';
import { allOf } from '#shared/document/edits/edit.ts';
import { keyValue, unkeyValue } from '#shared/document/edits/toggle-key.ts';
import { edit } from '../../store/editor.ts';
import { IconButton } from '../../ui/button.tsx';
import type { Target } from './target.ts';

interface Props {
  target: Target;
  name: string;
  label: string;
}

/** Hollow where the property has keys, and filled where one is on this frame. */
export function KeyButton({ target, name, label }: Props) {
  const state = target.keyState(name);
  const [verb, change] = state === 'key' ? ['Unkey', unkeyValue] : ['Key', keyValue];
  const toggle = allOf(target.ids.map((id) => change(id, name)));
  return (
    <span className="key-button" data-state={state}>
      <IconButton
        icon={Diamond}
        label={`Key ${label}`}
        aria-pressed={state === 'key'}
        onClick={() => edit(`${verb} ${label}`, target.prepared?.(name, toggle) ?? toggle)}
      />
    </span>
  );
}
