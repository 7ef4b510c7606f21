import { expect, it } from 'vitest';
import { parseRequest } from '#shared/contract/requests.ts';
import { formatShortcut, shortcutOf } from './keys.ts';
import { nativeMenus } from './native-menus.ts';
import { listCommands } from './table.ts';

const commands = listCommands().map(({ command }) => command);
const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);

it('gives no id or shortcut to two commands', () => {
  expect(repeated(commands.map(({ id }) => id))).toEqual([]);
  expect(repeated(commands.flatMap(({ shortcuts = [] }) => shortcuts))).toEqual([]);
});

it('puts every command in a native menu that the contract accepts', () => {
  const idsIn = ({ items }) =>
    items.flatMap((item) => (item.items ? idsIn(item) : (item.command ?? [])));
  const { menus } = parseRequest('window.setMenu', { menus: nativeMenus() });
  expect(menus.flatMap(idsIn)).toEqual(commands.map(({ id }) => id));
});

it('reads a shortcut the same on any system and keyboard layout', () => {
  expect(shortcutOf({ key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, false)).toBe(
    'Mod+Shift+Z',
  );
  expect(shortcutOf({ key: 's', code: 'KeyS', metaKey: true }, true)).toBe('Mod+S');
  expect(shortcutOf({ key: 'ы', code: 'KeyS', ctrlKey: true }, false)).toBe('Mod+S');
  expect(shortcutOf({ key: 'z', code: 'KeyW', ctrlKey: true }, false)).toBe('Mod+Z');
  expect([true, false].map((onMac) => formatShortcut('Mod+Shift+S', onMac))).toEqual([
    '⌘⇧S',
    'Ctrl+Shift+S',
  ]);
});
