import {
  ALargeSmall,
  CaseSensitive,
  FileArchive,
  FilePlus2,
  FolderOpen,
  History,
  Image,
  Import,
  RefreshCw,
  Save,
  TreePalm,
} from 'lucide-react';
import { refreshAssets } from '../actions/asset-loading.ts';
import { importFiles } from '../actions/assets.ts';
import { openFontConverter } from '../actions/font-converter.ts';
import { openDump } from '../actions/framebuffer.ts';
import { openPhoto } from '../actions/photo.ts';
import { newProject, openFile, openPackage, openSample, saveProject } from '../actions/project.ts';
import { editor } from '../store/editor.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { fileNameOf } from '../ui/format.ts';
import type { Command, CommandMenu } from './command.ts';
import { saveEffectCommand } from './effect-library.ts';
import { saveMaterialCommand } from './materials.ts';

export const importCommand: Command = {
  id: 'file.import',
  label: 'Import…',
  icon: Import,
  shortcuts: ['Mod+I'],
  whileTyping: true,
  run: () => importFiles(),
};

export const installedFontCommand: Command = {
  id: 'file.importFont',
  label: 'Import Installed Font…',
  icon: CaseSensitive,
  run: () => useWorkbench.setState({ overlay: 'importFont' }),
};

function recentFiles(): Command[] {
  const { recent } = workbench();
  return recent.map((path) => {
    const name = fileNameOf(path);
    const isUnique = recent.every((other) => other === path || fileNameOf(other) !== name);
    return { id: `file.recent:${path}`, label: isUnique ? name : path, run: () => openFile(path) };
  });
}

export const fileMenu = (): CommandMenu => ({
  label: 'File',
  groups: [
    [
      // Browsers keep Mod+N for themselves in an ordinary tab.
      {
        id: 'file.new',
        label: 'New',
        icon: FilePlus2,
        shortcuts: ['Mod+N', 'Alt+N'],
        run: newProject,
      },
      {
        id: 'file.open',
        label: 'Open…',
        icon: FolderOpen,
        shortcuts: ['Mod+O'],
        whileTyping: true,
        run: () => openFile(),
      },
      { label: 'Open Recent', icon: History, groups: [recentFiles()] },
      { id: 'file.sample', label: 'Open Sample', icon: TreePalm, run: openSample },
      { id: 'file.photo', label: 'Open Photo…', icon: Image, run: () => openPhoto() },
      { id: 'file.framebuffer', label: 'Open Framebuffer Dump…', run: openDump },
      { id: 'file.play', label: 'Play Package…', run: () => openPackage() },
    ],
    [
      {
        id: 'file.save',
        label: 'Save',
        icon: Save,
        shortcuts: ['Mod+S'],
        whileTyping: true,
        run: () => saveProject(),
      },
      {
        id: 'file.saveAs',
        label: 'Save As…',
        shortcuts: ['Mod+Shift+S'],
        whileTyping: true,
        run: () => saveProject({ saveAs: true }),
      },
      saveEffectCommand,
      saveMaterialCommand,
    ],
    [
      importCommand,
      installedFontCommand,
      {
        id: 'file.reload',
        label: 'Reload Linked Files',
        icon: RefreshCw,
        enabled: () => Object.keys(editor().project.document.assets).length > 0,
        run: refreshAssets,
      },
    ],
    [
      {
        id: 'file.compress',
        label: 'Compress a File…',
        icon: FileArchive,
        run: () => useWorkbench.setState({ overlay: 'compress' }),
      },
      { id: 'file.font', label: 'Font Converter…', icon: ALargeSmall, run: openFontConverter },
    ],
  ],
});
