import { Camera, Info, Keyboard, Package } from 'lucide-react';
import { setCommandLists } from '../actions/command-lists.ts';
import { exportPackage } from '../actions/export.ts';
import { editor } from '../store/editor.ts';
import { isModal, useWorkbench, workbench, type Workbench } from '../store/workbench.ts';
import { addMenu } from './add.ts';
import { animateMenu } from './animate.ts';
import { isMenu, runCommand, type Command, type CommandMenu } from './command.ts';
import { editMenu } from './edit.ts';
import { fileMenu } from './file.ts';
import { packageCompressionMenu } from './package-compression.ts';
import { playMenu } from './play.ts';
import { exportTextureCommand } from './texture.ts';
import { viewMenu } from './view.ts';

const opens = (overlay: Workbench['overlay']) => () => {
  useWorkbench.setState({ overlay });
};

const hasCommandLists = () => editor().committed.document.scene.commandLists;

const exportMenu: CommandMenu = {
  label: 'Export',
  groups: [
    [
      {
        id: 'export.package',
        label: 'Package…',
        icon: Package,
        shortcuts: ['Mod+E'],
        whileTyping: true,
        run: exportPackage,
      },
      {
        id: 'export.photo',
        label: 'Photo…',
        icon: Camera,
        shortcuts: ['Mod+Shift+E'],
        whileTyping: true,
        run: opens('exportPhoto'),
      },
      exportTextureCommand,
    ],
    [
      packageCompressionMenu,
      {
        id: 'export.commandLists',
        label: 'Command Lists in Packages',
        checked: hasCommandLists,
        run: () => setCommandLists(!hasCommandLists()),
      },
    ],
  ],
};

const helpMenu: CommandMenu = {
  label: 'Help',
  groups: [
    [
      {
        id: 'help.shortcuts',
        label: 'Controls and Shortcuts',
        icon: Keyboard,
        shortcuts: ['F1'],
        run: opens('shortcuts'),
      },
      { id: 'help.about', label: 'About Diorama', icon: Info, run: opens('about') },
    ],
  ],
};

/** Every command, as of now: recent files, saved effects and cameras come and go. */
export function commandTable(): CommandMenu[] {
  return [
    fileMenu(),
    editMenu,
    addMenu(),
    viewMenu(),
    animateMenu(),
    playMenu,
    exportMenu,
    helpMenu,
  ];
}

export interface ListedCommand {
  readonly command: Command;
  /** The menus that lead to it. */
  readonly path: readonly string[];
}

export function listCommands(menus = commandTable(), above: string[] = []): ListedCommand[] {
  return menus.flatMap(({ label, groups }) => {
    const path = [...above, label];
    return groups
      .flat()
      .flatMap((item) => (isMenu(item) ? listCommands([item], path) : { command: item, path }));
  });
}

/** For the native menu, which stays clickable behind the page's dialogs. */
export function runCommandById(id: string): void {
  const found = listCommands().find(({ command }) => command.id === id);
  if (found && !isModal(workbench())) runCommand(found.command);
}
