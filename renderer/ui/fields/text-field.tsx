import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { DraftInput } from './draft-input.tsx';
import { isMixed, type FieldProps } from './field.ts';
import './text-field.css';

type Props = FieldProps<string> & { placeholder?: string };

export function TextField({ placeholder, ...field }: Props) {
  const mixed = isMixed(field);
  return (
    <div className="field">
      <DraftInput
        aria-label={field.label}
        value={mixed ? '' : field.value}
        placeholder={mixed ? 'Mixed' : placeholder}
        onAccept={(text) => {
          field.onCommit(() => text);
          return true;
        }}
      />
    </div>
  );
}

/** Shows its text as it is typed. All the typing is one change, made on leaving; Escape takes it back. */
export function LinesField({ placeholder, ...field }: Props) {
  const area = useRef<HTMLTextAreaElement>(null);
  // The browser's own text is never replaced, which would end an input method's composition.
  const [draft, setDraft] = useState<string | null>(null);
  const finish = useRef<((keep: boolean) => void) | null>(null);
  const mixed = isMixed(field);

  const type = (text: string) => {
    setDraft(text);
    field.onPreview(() => text);
    finish.current = (keep) => {
      finish.current = null;
      setDraft(null);
      if (keep) field.onCommit(() => text);
      else field.onPreview(null);
    };
  };
  const handleKey = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const isDone = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (event.nativeEvent.isComposing || !(isDone || event.key === 'Escape')) return;
    event.preventDefault();
    finish.current?.(isDone);
    event.currentTarget.blur();
  };

  useEffect(() => {
    // A drag may start without taking the focus, and must find the typing finished.
    const leave = ({ target }: PointerEvent) => {
      if (finish.current && target !== area.current) area.current?.blur();
    };
    window.addEventListener('pointerdown', leave, true);
    return () => {
      window.removeEventListener('pointerdown', leave, true);
      finish.current?.(true);
    };
  }, []);

  return (
    <textarea
      ref={area}
      className="field lines-field"
      aria-label={field.label}
      spellCheck={false}
      placeholder={mixed ? 'Mixed' : placeholder}
      value={draft ?? (mixed ? '' : field.value)}
      data-typing={draft === null ? '' : 'true'}
      onChange={({ target }) => type(target.value)}
      onKeyDown={handleKey}
      onBlur={() => finish.current?.(true)}
    />
  );
}
