import type { HostEvent } from '#shared/contract/api.ts';
import { runCommandById } from '../commands/table.ts';
import { bridge, call } from '../host/client.ts';
import { keepVolumeSet } from '../sound/volume.ts';
import { attempt, notify } from '../store/notices.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { keepAssetsLoaded, refreshAssets, refreshLinksTo } from './asset-loading.ts';
import { importFiles } from './assets.ts';
import { refreshLibrary } from './library.ts';
import { showPhoto } from './photo.ts';
import { closeWindow, enterProject, openFile, playPackage } from './project.ts';
import { keepFontsBuilt } from './font-building.ts';
import { keepSoundsBuilt } from './sound-building.ts';
import { keepTexturesEncoded } from './texture-encoding.ts';
import { examineActiveTexture } from './texture-examination.ts';
import { keepWindowInStep } from './window.ts';

/** Connects the stores to the host, for the life of the page, and opens the first project. */
export async function start(): Promise<void> {
  bridge().listen(receive);
  keepAssetsLoaded();
  keepTexturesEncoded();
  keepFontsBuilt();
  keepSoundsBuilt();
  examineActiveTexture();
  keepVolumeSet();
  const startup = await call('app.start');
  const { settings, version, recent, importPath } = startup;
  enterProject(startup.project);
  useWorkbench.setState({ ...settings, version, recent, started: true });
  keepWindowInStep();
  attempt(refreshLibrary);
  window.addEventListener('focus', () => {
    attempt(refreshLibrary);
    attempt(refreshAssets);
  });

  if (startup.error) notify({ tone: 'error', message: startup.error });
  if (startup.package) playPackage(startup.package);
  if (startup.photo) showPhoto(startup.photo);
  if (importPath) await importFiles([importPath]);
}

function receive(event: HostEvent): void {
  switch (event.name) {
    case 'jobs.changed':
      useWorkbench.setState({ jobs: event.data });
      break;
    case 'assets.changed':
      refreshLinksTo(event.data.path);
      break;
    case 'recent.changed':
      useWorkbench.setState({ recent: event.data });
      break;
    case 'dialog.requested': {
      const others = workbench().hostDialogs.filter(({ id }) => id !== event.data.id);
      useWorkbench.setState({ hostDialogs: [...others, event.data] });
      break;
    }
    case 'menu.chosen':
      runCommandById(event.data.command);
      break;
    case 'window.closeRequested':
      attempt(closeWindow);
      break;
    case 'project.openRequested':
      attempt(() => openFile(event.data.path));
      break;
  }
}
