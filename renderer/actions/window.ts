import { isEqual } from '#shared/document/equal.ts';
import { nativeMenus } from '../commands/native-menus.ts';
import { bridge, call } from '../host/client.ts';
import { editor, isDirty, useEditor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';
import { usePlayback } from '../store/playback.ts';
import { useTimeline } from '../store/timeline.ts';
import { useView } from '../store/view.ts';
import { useWorkbench } from '../store/workbench.ts';

interface Store {
  subscribe(listener: () => void): unknown;
}

/** Calls `send` now, and again whenever what `read` gives has changed. */
function mirror<Value>(stores: Store[], read: () => Value, send: (value: Value) => unknown): void {
  let sent: Value | undefined;
  const check = () => {
    // What a drag shows is not final, and there is no need to follow it.
    if (editor().pending) return;
    const value = read();
    if (isEqual(value, sent)) return;
    sent = value;
    attempt(() => send(value));
  };
  for (const store of stores) store.subscribe(check);
  check();
}

function windowState() {
  const dirty = isDirty(editor());
  return { title: `${editor().info.name}${dirty ? ' •' : ''} – Diorama`, dirty };
}

/** Keeps the title, the native menu and the question before closing true to the stores. */
export function keepWindowInStep(): void {
  mirror([useEditor], windowState, (state) => {
    document.title = state.title;
    return call('window.setState', state);
  });

  if (bridge().host === 'electron') {
    const playback: Store = {
      subscribe: (listener) =>
        usePlayback.subscribe((now, before) => {
          // The menu does not show the frame, which changes sixty times a second.
          if (!isEqual({ ...now, frame: 0 }, { ...before, frame: 0 })) listener();
        }),
    };
    mirror([useEditor, useTimeline, useView, useWorkbench, playback], nativeMenus, (menus) =>
      call('window.setMenu', { menus }),
    );
  } else {
    // A browser allows only its own question here. Electron asks through `window.closeRequested`.
    window.addEventListener('beforeunload', (event) => {
      if (isDirty(editor())) event.preventDefault();
    });
  }
}
