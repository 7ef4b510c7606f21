import { useRef, useState, type ComponentProps, type KeyboardEvent } from 'react';

type Props = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'onSubmit'> & {
  value: string;
  /** Called on Enter or on leaving. Returns false for text that makes no sense. */
  onAccept: (text: string) => boolean;
  /** Called after Enter or Escape. */
  onFinish?: () => void;
};

/** An input whose text is only a draft until it is accepted, and which Escape takes back. */
export function DraftInput({ value, onAccept, onFinish, onKeyDown, onBlur, ...props }: Props) {
  const [draft, setDraft] = useState<{ text: string; invalid: boolean } | null>(null);
  // Finishing may blur the input before React has drawn it again.
  const typed = useRef<string | null>(null);
  const discard = () => {
    typed.current = null;
    setDraft(null);
  };
  const accept = () => {
    const text = typed.current;
    if (text === null) return true;
    discard();
    if (onAccept(text)) return true;
    typed.current = text;
    setDraft({ text, invalid: true });
    return false;
  };

  const handleKey = (event: KeyboardEvent<HTMLInputElement>) => {
    const input = event.currentTarget;
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' || event.key === 'Escape') {
      event.preventDefault();
      if (event.key === 'Escape') discard();
      if (!accept()) return;
      input.blur();
      onFinish?.();
    } else if (!/^Arrow(Up|Down)$/.test(event.key) || accept()) {
      onKeyDown?.(event);
    }
  };

  return (
    <input
      spellCheck={false}
      autoComplete="off"
      value={draft?.text ?? value}
      aria-invalid={draft?.invalid}
      data-typing={draft ? 'true' : ''}
      onChange={({ target }) => {
        typed.current = target.value;
        setDraft({ text: target.value, invalid: false });
      }}
      onFocus={({ target }) => {
        target.select();
      }}
      onKeyDown={handleKey}
      onBlur={(event) => {
        if (!accept()) discard();
        onBlur?.(event);
      }}
      {...props}
    />
  );
}
