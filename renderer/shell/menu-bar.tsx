import { Menubar } from 'radix-ui';
import { commandTable } from '../commands/table.ts';
import { paletteCommand } from '../commands/view.ts';
import { isDirty, useEditor } from '../store/editor.ts';
import { CommandButton } from '../ui/command-button.tsx';
import { keepFocus, MenuItems } from '../ui/menu.tsx';

/** The browser window's menus. Electron shows the same table in a native one. */
export function MenuBar() {
  const name = useEditor(({ info }) => info.name);
  const dirty = useEditor(isDirty);
  return (
    <header className="menu-bar">
      <Menubar.Root aria-label="Main menu">
        {commandTable().map(({ label }, index) => (
          <Menubar.Menu key={label}>
            <Menubar.Trigger>{label}</Menubar.Trigger>
            <Menubar.Portal>
              <Menubar.Content className="menu" sideOffset={2} onCloseAutoFocus={keepFocus}>
                <MenuItems kit={Menubar} groups={() => commandTable()[index]?.groups ?? []} />
              </Menubar.Content>
            </Menubar.Portal>
          </Menubar.Menu>
        ))}
      </Menubar.Root>
      <h1 className="truncated">
        {name}
        {dirty && <span className="dirty-mark"> •</span>}
      </h1>
      <CommandButton command={paletteCommand} />
    </header>
  );
}
