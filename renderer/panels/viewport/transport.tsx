import { Pause, Play } from 'lucide-react';
import { useRef } from 'react';
import { playCommand, restartCommand, stepCommand } from '../../commands/play.ts';
import { pauseAt, usePlayback } from '../../store/playback.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import type { Change } from '../../ui/fields/field.ts';
import { NumberField } from '../../ui/fields/number-field.tsx';

export function Transport() {
  const playing = usePlayback((playback) => playback.playing);
  return (
    <>
      <CommandButton command={restartCommand} />
      <CommandButton command={playCommand} icon={playing ? Pause : Play} />
      <CommandButton command={stepCommand} />
      <FrameField label="Frame" most={1e7} shown={(frame) => frame} />
    </>
  );
}

interface FrameFieldProps {
  label: string;
  most: number;
  /** What it shows when the scene has played so many frames. */
  shown: (frame: number) => number;
}

export function FrameField({ label, most, shown }: FrameFieldProps) {
  const frame = usePlayback((playback) => shown(playback.frame));
  /** Where a scrub began. Each step of it is a change from there. */
  const origin = useRef<number | null>(null);
  const seek = (change: Change<number> | null) => {
    const from = (origin.current ??= shown(usePlayback.getState().frame));
    pauseAt(change ? change(from) : from);
    if (!change) origin.current = null;
  };
  return (
    <div className="frame-field" onFocus={() => pauseAt(frame)}>
      <NumberField
        label={label}
        prefix="Frame"
        value={frame}
        bounds={{ min: 0, max: most, step: 1, whole: true }}
        onPreview={seek}
        onCommit={(change) => {
          seek(change);
          origin.current = null;
        }}
      />
    </div>
  );
}
