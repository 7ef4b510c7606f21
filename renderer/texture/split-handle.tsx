import { ChevronsLeftRight } from 'lucide-react';
import type { KeyboardEvent, PointerEvent } from 'react';
import { useTextureView } from '../store/texture-view.ts';
import { startDrag } from '../ui/drag.ts';
import { clamp } from './framing.ts';

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -0.02,
  ArrowDown: -0.02,
  ArrowRight: 0.02,
  ArrowUp: 0.02,
  PageDown: -0.1,
  PageUp: 0.1,
  Home: -1,
  End: 1,
};

const moveTo = (split: number) => useTextureView.setState({ split: clamp(split, 0, 1) });

/** `width` is the viewer's, in CSS pixels. */
export function SplitHandle({ width }: { width: number }) {
  const split = useTextureView((view) => view.split);
  const percent = Math.round(split * 100);
  const onPointerDown = (press: PointerEvent) => {
    if (press.button !== 0) return;
    startDrag(press, { move: (_, dx) => moveTo(split + dx / width), cancel: () => moveTo(split) });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(split + step * (event.shiftKey ? 5 : 1));
  };
  return (
    <div
      className="texture-split"
      role="slider"
      tabIndex={0}
      aria-label="Split"
      aria-valuenow={percent}
      aria-valuetext={`${percent}% source`}
      style={{ left: `${split * 100}%` }}
      onDoubleClick={() => moveTo(0.5)}
      {...{ onPointerDown, onKeyDown }}
    >
      <ChevronsLeftRight />
    </div>
  );
}
