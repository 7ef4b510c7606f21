import type { KeyboardEvent } from 'react';
import { currentViewport } from '../../viewport/current.ts';
import { dragHandle, nudgeHandle } from '../../viewport/handles/drag-handle.ts';
import type { PlacedHandle } from '../../viewport/handles/handle.ts';
import { useReadout } from '../../viewport/readout.ts';

export const NUDGES: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function nudge(handle: PlacedHandle, event: KeyboardEvent): void {
  const [direction, picture] = [NUDGES[event.key], currentViewport()?.picture];
  const pixels = event.shiftKey ? 20 : 4;
  if (direction && picture)
    nudgeHandle(handle, picture, direction[0] * pixels, direction[1] * pixels);
}

export function Handles() {
  const handles = useReadout((readout) => readout.handles);
  return handles.map((handle) => (
    <button
      key={handle.label}
      type="button"
      className="handle"
      aria-label={`${handle.label} handle`}
      data-label={handle.label}
      data-key={handle.frame !== undefined}
      style={{ left: handle.at.x, top: handle.at.y }}
      onPointerDown={(press) => {
        const picture = currentViewport()?.picture;
        if (picture && press.button === 0) dragHandle(handle, picture, press);
      }}
      onKeyDown={(event) => nudge(handle, event)}
    />
  ));
}
