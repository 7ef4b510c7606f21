import {
  Axis3d,
  Bone,
  Box,
  Focus,
  Grid3x3,
  Layers,
  Magnet,
  Move,
  PanelsTopLeft,
  Rotate3d,
  Scaling,
  Search,
  Spline,
  SunMoon,
  Video,
} from 'lucide-react';
import { updateSettings } from '../actions/settings.ts';
import { PANEL_TITLES, resetLayout, showPanel, type PanelId } from '../shell/layout.ts';
import { useView, type Tool } from '../store/view.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { currentViewport } from '../viewport/current.ts';
import {
  aimCommand,
  cameraToViewCommand,
  lookThroughCommand,
  pickDepthCommand,
  pilotCommand,
  previewCommand,
  sideCommands,
  viewpoints,
} from './camera.ts';
import type { Command, CommandMenu } from './command.ts';
import { shadingMenu } from './shading.ts';
import { orOnKeys } from './timeline-keys.ts';
import { enlargeTextureCommand } from './texture.ts';

type Look = Pick<Command, 'label' | 'icon' | 'shortcuts'>;

const tool = (name: Tool, look: Look): Command => ({
  id: `view.${name}`,
  ...look,
  checked: () => useView.getState().tool === name,
  run() {
    useView.setState({ tool: name });
  },
});

const toggle = (
  key: 'localAxes' | 'snapping' | 'grid' | 'overlays' | 'motionPaths' | 'bones',
  look: Look,
): Command => ({
  id: `view.${key}`,
  ...look,
  checked: () => useView.getState()[key],
  run() {
    useView.setState((view) => ({ [key]: !view[key] }));
  },
});

export const toolCommands = [
  tool('translate', { label: 'Move Tool', icon: Move, shortcuts: ['W'] }),
  tool('rotate', { label: 'Rotate Tool', icon: Rotate3d, shortcuts: ['E'] }),
  tool('scale', { label: 'Scale Tool', icon: Scaling, shortcuts: ['R'] }),
];

export const toolOptionCommands = [
  toggle('localAxes', { label: 'Local Axes', icon: Axis3d, shortcuts: ['X'] }),
  toggle('snapping', { label: 'Snapping', icon: Magnet, shortcuts: ['S'] }),
];

export const overlayCommands = [
  toggle('grid', { label: 'Grid', icon: Grid3x3, shortcuts: ['G'] }),
  toggle('overlays', { label: 'Overlays', icon: Layers, shortcuts: ['O'] }),
];

export const frameCommand: Command = {
  id: 'view.frame',
  label: 'Frame Selection',
  icon: Focus,
  shortcuts: ['F'],
  run: () => currentViewport()?.frameSelection(),
};

const panels = (Object.keys(PANEL_TITLES) as PanelId[]).map((id): Command => ({
  id: `view.panel.${id}`,
  label: PANEL_TITLES[id],
  run() {
    showPanel(id);
  },
}));

export const paletteCommand: Command = {
  id: 'view.palette',
  label: 'Command Palette…',
  icon: Search,
  shortcuts: ['Mod+K', 'Mod+Shift+P', 'F3'],
  whileTyping: true,
  run() {
    useWorkbench.setState({ overlay: 'palette' });
  },
};

const windowGroup = (): CommandMenu['groups'][number] => [
  previewCommand,
  {
    label: 'Panels',
    icon: PanelsTopLeft,
    groups: [panels, [{ id: 'view.resetLayout', label: 'Reset Layout', run: resetLayout }]],
  },
  {
    id: 'view.theme',
    label: 'Light Theme',
    icon: SunMoon,
    checked: () => workbench().theme === 'light',
    run() {
      updateSettings({ theme: workbench().theme === 'light' ? 'dark' : 'light' });
    },
  },
  paletteCommand,
];

export const viewMenu = (): CommandMenu => ({
  label: 'View',
  groups: [
    [...toolCommands, ...toolOptionCommands],
    [
      orOnKeys(frameCommand),
      {
        id: 'view.frameAll',
        label: 'Frame All',
        shortcuts: ['Shift+F'],
        run: () => currentViewport()?.frameAll(),
      },
      { label: 'From a Side', icon: Box, groups: [sideCommands] },
    ],
    [
      lookThroughCommand,
      pilotCommand,
      cameraToViewCommand,
      aimCommand,
      pickDepthCommand,
      { label: 'Cameras', icon: Video, groups: [viewpoints()] },
    ],
    [
      shadingMenu,
      ...overlayCommands,
      toggle('motionPaths', { label: 'Motion Paths', icon: Spline, shortcuts: ['M'] }),
      toggle('bones', { label: 'Bones', icon: Bone }),
    ],
    [enlargeTextureCommand],
    windowGroup(),
  ],
});
