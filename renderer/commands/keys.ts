type Keystroke = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
>;

const ON_MAC = typeof navigator !== 'undefined' && navigator.userAgent.includes('Mac');

/** A keystroke in the command table's spelling. */
export function shortcutOf(event: Keystroke, onMac = ON_MAC): string {
  const [mod, other] = onMac ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  const held = [mod && 'Mod', other && 'Other', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...held.filter(Boolean), keyName(event)].join('+');
}

function keyName({ key, code }: Keystroke): string {
  if (key === ' ') return 'Space';
  // Cyrillic or Greek layouts, and Option on a Mac, type other letters: go by the key's place.
  const typesLatin = /^[ -~]+$/.test(key) && key !== 'Dead';
  const letter = /^Key(\w)$/.exec(code)?.[1];
  if (!typesLatin && letter) return letter;
  return key.length === 1 ? key.toUpperCase() : key;
}

const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Delete: '⌫' };
const OTHER_SIGNS: Record<string, string> = { Mod: 'Ctrl', Delete: 'Del', Escape: 'Esc' };

export function formatShortcut(shortcut: string, onMac = ON_MAC): string {
  const signs = onMac ? MAC_SIGNS : OTHER_SIGNS;
  return shortcut
    .split('+')
    .map((part) => signs[part] ?? part.replace('Arrow', ''))
    .join(onMac ? '' : '+');
}
