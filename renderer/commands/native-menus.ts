import type { Menu, MenuItem } from '#shared/contract/api.ts';
import { isEnabled, isMenu, labelOf, type Command, type CommandMenu } from './command.ts';
import { commandTable } from './table.ts';

/** The command table as plain data, from which the Electron shell builds its menu. */
export const nativeMenus = (): Menu[] => commandTable().map(describeMenu);

function describeMenu({ label, groups }: CommandMenu): Menu {
  const separated = groups.flatMap((group): MenuItem[] => [
    { type: 'separator' },
    ...group.map(describeItem),
  ]);
  return { label, items: separated.slice(1) };
}

function describeItem(item: Command | CommandMenu): MenuItem {
  if (isMenu(item)) return { type: 'submenu', ...describeMenu(item) };
  return {
    type: 'command',
    command: item.id,
    label: labelOf(item),
    enabled: isEnabled(item),
    checked: item.checked?.(),
    shortcut: item.shortcuts?.[0],
  };
}
