import { Ban, Gauge, Play, Repeat, SkipBack, Snail, StepBack, StepForward } from 'lucide-react';
import { animationOf } from '../actions/animation.ts';
import { editor } from '../store/editor.ts';
import { restart, stepBy, toggleEmitting, togglePlaying, usePlayback } from '../store/playback.ts';
import type { Command, CommandMenu } from './command.ts';
import { muteCommand, volumeMenu } from './volume.ts';

export const playCommand: Command = {
  id: 'play.toggle',
  label: () => (usePlayback.getState().playing ? 'Pause' : 'Play'),
  icon: Play,
  shortcuts: ['Space'],
  run() {
    const { playing, frame } = usePlayback.getState();
    const { loop, frames } = animationOf(editor().project);
    // From the very end, there would be nothing to see.
    if (!playing && !loop && frame === frames) restart();
    togglePlaying();
  },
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

const hasEffect = () => usePlayback.getState().effect !== null;

export const stopEmittingCommand: Command = {
  id: 'play.stopEmitting',
  label: 'Stop Emitting',
  icon: Ban,
  shortcuts: ['K'],
  enabled: hasEffect,
  checked: () => usePlayback.getState().stoppedAt !== null,
  run: toggleEmitting,
};

const toggle = (
  key: 'repeats' | 'dropsFrames',
  look: Pick<Command, 'label' | 'icon'>,
): Command => ({
  id: `play.${key}`,
  ...look,
  enabled: hasEffect,
  checked: () => usePlayback.getState()[key],
  run: () => usePlayback.setState((playback) => ({ [key]: !playback[key] })),
});

export const repeatCommand = toggle('repeats', { label: 'Replay When Done', icon: Repeat });
export const dropFramesCommand = toggle('dropsFrames', {
  label: 'Simulate Dropped Frames',
  icon: Snail,
});

export const speedCommands = [0.1, 0.25, 0.5, 1, 2, 4].map((speed): Command => ({
  id: `play.speed:${speed}`,
  label: `${speed}×`,
  enabled: hasEffect,
  checked: () => usePlayback.getState().speed === speed,
  run: () => usePlayback.setState({ speed }),
}));

export const playMenu: CommandMenu = {
  label: 'Play',
  groups: [
    [playCommand, restartCommand],
    [stepCommand, stepBackCommand],
    [
      stopEmittingCommand,
      { label: 'Speed', icon: Gauge, groups: [speedCommands] },
      repeatCommand,
      dropFramesCommand,
    ],
    [muteCommand, volumeMenu],
  ],
};
