import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, HostEvent, Reply } from '#shared/contract/api.ts';
import { CHANNELS } from './channels.ts';

type DomFile = Parameters<typeof webUtils.getPathForFile>[0];

const bridge: Bridge = {
  host: 'electron',

  call: (name, request) => ipcRenderer.invoke(CHANNELS.call, name, request) as Promise<Reply>,

  listen(listener) {
    // Electron's own event stays here, since it would hand the page all of IPC.
    const forward = (_source: unknown, event: HostEvent) => listener(event);
    ipcRenderer.on(CHANNELS.event, forward);
    return () => void ipcRenderer.removeListener(CHANNELS.event, forward);
  },

  async chooseDropped(files) {
    // Only a file that the user handed over has a path, so the page cannot make one up.
    const paths = Array.from(files, (file) => webUtils.getPathForFile(file as DomFile));
    const onDisk = paths.filter((path) => path !== '');
    await ipcRenderer.invoke(CHANNELS.choose, onDisk);
    return onDisk;
  },
};

contextBridge.exposeInMainWorld('diorama', bridge);
