import { Play, SkipBack, StepBack, StepForward } from 'lucide-react';
import { restart, stepBy, togglePlaying, usePlayback } from '../store/playback.ts';
import type { Command, CommandMenu } from './command.ts';

export const playCommand: Command = {
  id: 'play.toggle',
  label: () => (usePlayback.getState().playing ? 'Pause' : 'Play'),
  icon: Play,
  shortcuts: ['Space'],
  run: togglePlaying,
};

export const restartCommand: Command = {
  id: 'play.restart',
  label: 'Restart',
  icon: SkipBack,
  shortcuts: ['Shift+Space'],
  run: restart,
};

export const stepBackCommand: Command = {
  id: 'play.stepBack',
  label: 'Step Back',
  icon: StepBack,
  shortcuts: [','],
  repeats: true,
  run() {
    stepBy(-1);
  },
};

export const stepCommand: Command = {
  id: 'play.step',
  label: 'Step Forward',
  icon: StepForward,
  shortcuts: ['.'],
  repeats: true,
  run() {
    stepBy(1);
  },
};

export const playMenu: CommandMenu = {
  label: 'Play',
  groups: [
    [playCommand, restartCommand],
    [stepCommand, stepBackCommand],
  ],
};
