import { Tooltip } from 'radix-ui';
import { useEffect, useLayoutEffect } from 'react';
import { listenForShortcuts } from '../commands/shortcuts.ts';
import { bridge } from '../host/client.ts';
import { useWorkbench } from '../store/workbench.ts';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Dock } from './dock.tsx';
import { DropZone } from './drop-zone.tsx';
import { MenuBar } from './menu-bar.tsx';
import { Notices } from './notices.tsx';
import './shell.css';
import { StatusBar } from './status-bar.tsx';

export function App() {
  const started = useWorkbench((workbench) => workbench.started);
  const theme = useWorkbench((workbench) => workbench.theme);
  useEffect(listenForShortcuts, []);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  return (
    <Tooltip.Provider delayDuration={500}>
      {started && (
        <div
          className="app"
          onContextMenu={(event) =>
            event.target instanceof HTMLInputElement || event.preventDefault()
          }
        >
          {bridge().host === 'browser' && <MenuBar />}
          <Dock />
          <StatusBar />
          <DropZone />
        </div>
      )}
      <Dialogs />
      <Notices />
    </Tooltip.Provider>
  );
}
