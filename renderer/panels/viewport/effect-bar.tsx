import { ChevronDown, Pause, Play } from 'lucide-react';
import { Slider } from 'radix-ui';
import { useState } from 'react';
import {
  dropFramesCommand,
  playCommand,
  repeatCommand,
  restartCommand,
  speedCommands,
  stepBackCommand,
  stepCommand,
  stopEmittingCommand,
} from '../../commands/play.ts';
import { pauseAt, usePlayback } from '../../store/playback.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import { CommandDropdown } from '../../ui/menu.tsx';
import { useReadout } from '../../viewport/readout.ts';

/** Five seconds of an effect that has no end. */
const ENDLESS_SPAN = 300;

/** Playback for the selected effect. Time is the whole scene's, so what is seen is still what ships. */
export function EffectBar() {
  const shown = usePlayback(({ effect }) => effect !== null);
  const playing = usePlayback((playback) => playback.playing);
  const speed = usePlayback((playback) => playback.speed);
  if (!shown) return null;
  return (
    <div className="toolbar effect-bar" role="toolbar" aria-label="Effect playback">
      <CommandButton command={restartCommand} />
      <CommandButton command={stepBackCommand} />
      <CommandButton command={playCommand} icon={playing ? Pause : Play} />
      <CommandButton command={stepCommand} />
      <CommandButton command={stopEmittingCommand} />
      <Scrubber />
      <CommandDropdown groups={() => [speedCommands]}>
        <button type="button" className="field select-field" aria-label="Playback speed">
          <span className="spacer">{speed}×</span>
          <ChevronDown />
        </button>
      </CommandDropdown>
      <CommandButton command={repeatCommand} />
      <CommandButton command={dropFramesCommand} />
      <Counts />
    </div>
  );
}

function Scrubber() {
  const frame = usePlayback((playback) => playback.frame);
  const length = useReadout(({ effect }) => effect?.length ?? Infinity);
  /** Held during a drag, or the scale would change under the pointer. */
  const [held, hold] = useState<number | null>(null);
  const natural = Number.isFinite(length) ? Math.max(length, 1) : ENDLESS_SPAN;
  const end = held ?? natural * 2 ** Math.max(0, Math.ceil(Math.log2(frame / natural)));
  return (
    <Slider.Root
      className="scrubber"
      max={end}
      value={[frame]}
      onValueChange={([to = 0]) => pauseAt(to)}
      onPointerDown={() => hold(end)}
      onLostPointerCapture={() => hold(null)}
    >
      <Slider.Track>
        <Slider.Range />
      </Slider.Track>
      <Slider.Thumb aria-label="Scrub" aria-valuetext={`Frame ${frame}`} />
    </Slider.Root>
  );
}

function Counts() {
  const live = useReadout(({ effect }) => effect?.live ?? 0);
  const peak = useReadout(({ effect }) => effect?.peak ?? 0);
  return (
    <span className="effect-counts soft">
      <b>{live.toLocaleString('en')}</b> live · <b>{peak.toLocaleString('en')}</b> peak
    </span>
  );
}
