import { Volume2, VolumeX } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useRef } from 'react';
import { muteCommand } from '../commands/volume.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { IconButton } from '../ui/button.tsx';
import { CommandButton } from '../ui/command-button.tsx';
import type { Change } from '../ui/fields/field.ts';
import { SliderField } from '../ui/fields/slider-field.tsx';
import { keepFocus } from '../ui/menu.tsx';
import './volume-controls.css';
import { setVolume } from './volume.ts';

const useSpeakerIcon = () =>
  useWorkbench(({ muted, volume }) => (muted || volume === 0 ? VolumeX : Volume2));

export function VolumeControls() {
  const volume = useWorkbench((state) => state.volume);
  /** Where a drag began. Each step of it is a change from there. */
  const origin = useRef<number | null>(null);
  const preview = (change: Change<number> | null) => {
    const from = (origin.current ??= workbench().volume);
    useWorkbench.setState({ volume: change ? change(from) : from });
    if (!change) origin.current = null;
  };
  return (
    <div className="volume-controls">
      <CommandButton command={muteCommand} icon={useSpeakerIcon()} />
      <SliderField
        label="Master volume"
        value={volume}
        bounds={{ min: 0, max: 100, step: 1, whole: true, unit: '%' }}
        onPreview={preview}
        onCommit={(change) => {
          setVolume(change(origin.current ?? volume));
          origin.current = null;
        }}
      />
    </div>
  );
}

/** The first control would otherwise take the focus, and cover the toolbar with its hint. */
function focusSlider(event: Event): void {
  event.preventDefault();
  if (event.target instanceof Element)
    event.target.querySelector<HTMLElement>('[role=slider]')?.focus();
}

/** The same controls behind one button, for a toolbar with no room. */
export function VolumeButton() {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton icon={useSpeakerIcon()} label="Mute and volume" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu"
          aria-label="Mute and volume"
          align="end"
          sideOffset={4}
          onOpenAutoFocus={focusSlider}
          onCloseAutoFocus={keepFocus}
        >
          <VolumeControls />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
