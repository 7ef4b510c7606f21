import { Check, ChevronRight } from 'lucide-react';
import { ContextMenu, DropdownMenu, type Menubar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import {
  isEnabled,
  isMenu,
  labelOf,
  runCommand,
  type Command,
  type CommandMenu,
} from '../commands/command.ts';
import { formatShortcut } from '../commands/keys.ts';
import './menu.css';

/** Radix has the same parts for each kind of menu. */
type Kit = typeof Menubar | typeof ContextMenu | typeof DropdownMenu;
type Groups = CommandMenu['groups'];

/** `groups` is read as the menu opens, so labels and availability are current. */
export function MenuItems({ kit, groups }: { kit: Kit; groups: () => Groups }) {
  return groups().map((group, index) => (
    <Fragment key={index}>
      {index > 0 && <kit.Separator className="menu-separator" />}
      {group.map((item) =>
        isMenu(item) ? (
          <Submenu key={item.label} kit={kit} menu={item} />
        ) : (
          <CommandItem key={item.id} kit={kit} command={item} />
        ),
      )}
    </Fragment>
  ));
}

function Submenu({ kit, menu }: { kit: Kit; menu: CommandMenu }) {
  return (
    <kit.Sub>
      <kit.SubTrigger className="menu-item" disabled={menu.groups.flat().length === 0}>
        <span className="menu-icon">{menu.icon && <menu.icon />}</span>
        <span className="truncated spacer">{menu.label}</span>
        <ChevronRight />
      </kit.SubTrigger>
      <kit.Portal>
        <kit.SubContent className="menu" alignOffset={-4} sideOffset={4}>
          <MenuItems kit={kit} groups={() => menu.groups} />
        </kit.SubContent>
      </kit.Portal>
    </kit.Sub>
  );
}

function CommandItem({ kit, command }: { kit: Kit; command: Command }) {
  const checked = command.checked?.();
  const shortcut = command.shortcuts?.[0];
  const Icon = checked ? Check : command.icon;
  const Item = checked === undefined ? kit.Item : kit.CheckboxItem;
  return (
    <Item
      className="menu-item"
      {...(checked === undefined ? {} : { checked })}
      disabled={!isEnabled(command)}
      onSelect={() => {
        runCommand(command);
      }}
    >
      <span className="menu-icon">{Icon && <Icon />}</span>
      <span className="truncated spacer">{labelOf(command)}</span>
      {shortcut && <kbd aria-hidden>{formatShortcut(shortcut)}</kbd>}
    </Item>
  );
}

/** Leaves the focus where the command put it, or on the page, where every shortcut works. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

interface MenuProps {
  groups: () => Groups;
  children: ReactNode;
}

export function CommandContextMenu({ groups, children }: MenuProps) {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8} onCloseAutoFocus={keepFocus}>
          <MenuItems kit={ContextMenu} groups={groups} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

export function CommandDropdown({ groups, children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          onCloseAutoFocus={keepFocus}
        >
          <MenuItems kit={DropdownMenu} groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
