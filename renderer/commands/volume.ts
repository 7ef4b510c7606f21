import { Volume2, VolumeX } from 'lucide-react';
import { updateSettings } from '../actions/settings.ts';
import { setVolume } from '../sound/volume.ts';
import { workbench } from '../store/workbench.ts';
import type { Command, CommandMenu } from './command.ts';

export const muteCommand: Command = {
  id: 'play.mute',
  label: 'Mute',
  icon: VolumeX,
  shortcuts: ['Shift+M'],
  checked: () => workbench().muted,
  run: () => updateSettings({ muted: !workbench().muted }),
};

const volumeCommands = [100, 75, 50, 25].map((volume): Command => ({
  id: `play.volume:${volume}`,
  label: `${volume}%`,
  checked: () => workbench().volume === volume,
  run: () => setVolume(volume),
}));

export const volumeMenu: CommandMenu = { label: 'Volume', icon: Volume2, groups: [volumeCommands] };
