import { Command as Finder } from 'cmdk';
import { Check } from 'lucide-react';
import { isEnabled, labelOf, runCommand } from '../../commands/command.ts';
import { formatShortcut } from '../../commands/keys.ts';
import { listCommands } from '../../commands/table.ts';
import { keepFocus } from '../../ui/menu.tsx';
import { Modal } from '../../ui/modal.tsx';

/** Every typed word must appear; a name that starts with what was typed ranks first. */
function rank(_id: string, search: string, [label = '', path = '']: string[] = []): number {
  const typed = search.trim().toLowerCase();
  const text = `${path} ${label}`.toLowerCase();
  if (!typed.split(/\s+/).every((word) => text.includes(word))) return 0;
  return label.toLowerCase().startsWith(typed) ? 1 : 0.5;
}

export function Palette({ onClose }: { onClose: () => void }) {
  return (
    <Modal
      title="Command palette"
      className="modal palette"
      onClose={onClose}
      onCloseAutoFocus={keepFocus}
    >
      <Finder label="Search commands" filter={rank} loop>
        <div className="field">
          <Finder.Input placeholder="Type a command" />
        </div>
        <Finder.List>
          <Finder.Empty className="empty-state">No command has that name.</Finder.Empty>
          {listCommands().map(({ command, path }) => {
            const Icon = command.checked?.() ? Check : command.icon;
            const shortcut = command.shortcuts?.[0];
            return (
              <Finder.Item
                key={command.id}
                className="menu-item"
                value={command.id}
                keywords={[labelOf(command), path.join(' ')]}
                disabled={!isEnabled(command)}
                onSelect={() => {
                  onClose();
                  // Once the palette has let go of the focus, the command may take it.
                  setTimeout(() => runCommand(command));
                }}
              >
                <span className="menu-icon">{Icon && <Icon />}</span>
                <span className="truncated spacer">
                  <span className="soft">{path.join(' › ')} › </span>
                  {labelOf(command)}
                </span>
                {shortcut && <kbd>{formatShortcut(shortcut)}</kbd>}
              </Finder.Item>
            );
          })}
        </Finder.List>
      </Finder>
    </Modal>
  );
}
