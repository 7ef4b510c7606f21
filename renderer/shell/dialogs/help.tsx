import { labelOf } from '../../commands/command.ts';
import { formatShortcut } from '../../commands/keys.ts';
import { commandTable, listCommands } from '../../commands/table.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { Modal } from '../../ui/modal.tsx';

const GESTURES: Record<string, [string, string][]> = {
  Viewport: [
    ['Orbit', 'Drag, or two fingers'],
    ['Pan', 'Right-drag'],
    ['Zoom', 'Wheel, or pinch'],
    ['Select what is behind', 'Click again'],
    ['Box select', 'Shift+drag'],
    ['Snap this once', `${formatShortcut('Mod')}+drag`],
  ],
  Timeline: [
    ['Key a row or a curve', 'Double-click'],
    ['Copy keys', 'Alt+drag'],
    ['Break a tangent', 'Alt+drag'],
    ['Zoom', `${formatShortcut('Mod')}+wheel, or pinch`],
    ['Pan', 'Middle-drag'],
  ],
  Fields: [
    ['Scrub a number', 'Drag'],
    ['Coarse or fine', 'Shift or Alt'],
    ['Cancel a drag', 'Esc'],
    ['Add a key', 'Click the graph'],
    ['Remove a key', 'Double-click it'],
  ],
};

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  const keys = commandTable().map((menu): [string, [string, string][]] => [
    menu.label,
    listCommands([menu]).flatMap(({ command }) =>
      (command.shortcuts ?? [])
        .slice(0, 1)
        .map((shortcut): [string, string] => [labelOf(command), formatShortcut(shortcut)]),
    ),
  ]);
  const groups = [...Object.entries(GESTURES), ...keys].filter(([, rows]) => rows.length > 0);
  return (
    <Modal title="Controls and shortcuts" size="large" onClose={onClose}>
      <div className="scrolls">
        <div className="shortcuts">
          {groups.map(([title, rows]) => (
            <section key={title}>
              <h3>{title}</h3>
              {rows.map(([what, how]) => (
                <div key={what}>
                  <span className="truncated">{what}</span>
                  <kbd>{how}</kbd>
                </div>
              ))}
            </section>
          ))}
        </div>
      </div>
    </Modal>
  );
}

export function AboutDialog({ onClose }: { onClose: () => void }) {
  const version = useWorkbench((workbench) => workbench.version);
  return (
    <Modal title={`Diorama ${version}`} onClose={onClose}>
      <p>A scene studio for 3DS-class handhelds and the web. What you see is what ships.</p>
      <p className="soft">
        Free software under the MIT licence. Not affiliated with any console maker.
      </p>
    </Modal>
  );
}
