import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import type { Menu, MenuItem } from '#shared/contract/api.ts';

/** On macOS, text fields get these keys only through a menu item with the role. */
const TEXT_ROLES = [
  { role: 'undo', shortcut: 'Mod+Z' },
  { role: 'redo', shortcut: 'Mod+Shift+Z' },
  { role: 'cut', shortcut: 'Mod+X' },
  { role: 'copy', shortcut: 'Mod+C' },
  { role: 'paste', shortcut: 'Mod+V' },
  { role: 'selectAll', shortcut: 'Mod+A' },
] as const;

/** The page's menus in Electron's terms, with what macOS expects of every app. */
export function menuTemplate(
  menus: Menu[],
  choose: (command: string) => void,
  platform = process.platform,
): NativeItem[] {
  // A single ampersand would mark a mnemonic, and labels hold file names.
  const escaped = (label: string) => label.replaceAll('&', '&&');

  function nativeItem(item: MenuItem): NativeItem {
    if (item.type === 'separator') return { type: 'separator' };
    if (item.type === 'submenu') return nativeMenu(item);
    return {
      label: escaped(item.label),
      enabled: item.enabled,
      ...(item.checked !== undefined && { type: 'checkbox', checked: item.checked }),
      // The page handles the keys, so the menu only shows them.
      ...(item.shortcut && {
        accelerator: acceleratorOf(item.shortcut),
        registerAccelerator: false,
      }),
      click: () => choose(item.command),
    };
  }

  function nativeMenu({ label, items }: Menu): NativeItem {
    return { label: escaped(label), submenu: items.map(nativeItem) };
  }

  function editMenu({ label, items }: Menu): NativeItem {
    const isTaken = ({ shortcut }: { shortcut: string }) =>
      items.some((item) => item.type === 'command' && item.shortcut === shortcut);
    // A key reaches the menu only when the page has left it to a text field. The first item with
    // that key takes it, so a hidden role goes before the page's own Undo.
    const hidden = TEXT_ROLES.filter(isTaken).map(({ role }) => ({ role, visible: false }));
    const shown = TEXT_ROLES.filter((each) => !isTaken(each)).map(({ role }) => ({ role }));
    const submenu = [...hidden, ...items.map(nativeItem), { type: 'separator' } as const, ...shown];
    return { label, submenu };
  }

  if (platform !== 'darwin') return menus.map(nativeMenu);
  const isEdit = (menu: Menu) => menu.label === 'Edit';
  const own = menus.map((menu) => (isEdit(menu) ? editMenu(menu) : nativeMenu(menu)));
  if (!menus.some(isEdit)) own.push({ role: 'editMenu' });
  return [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }];
}

function acceleratorOf(shortcut: string): string {
  return shortcut
    .replace('Mod+', 'CmdOrCtrl+')
    .replace(/Arrow(?=\w+$)/, '')
    .replace(/(^|\+)\+$/, '$1Plus');
}
