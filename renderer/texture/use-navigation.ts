import { useEffect, useState, type KeyboardEvent, type PointerEvent, type RefObject } from 'react';
import type { Size } from '../stereo/room.ts';
import { startDrag } from '../ui/drag.ts';
import { boxOf, fitted, panned, zoomed, type Framing, type Point } from './framing.ts';

const ZOOM_STEP = Math.SQRT2;
/** How far a wheel turns to double the zoom. A pinch reports far less than a wheel does. */
const DOUBLING = { wheel: 240, pinch: 70 };
const LINE_PIXELS = 40;
const PAN_STEP = 32;
const MIDDLE: Point = { x: 0, y: 0 };

/** Zoom and pan, by pointer and keyboard. The texture fits its room until either is used. */
export function useNavigation(
  stage: RefObject<HTMLElement | null>,
  { width, height }: Size,
  room: Size & { ratio: number },
) {
  const texture = { width, height };
  const [chosen, setChosen] = useState<Framing | null>(null);
  const fit = fitted(texture, room);
  const framing = chosen ?? fit;
  const zoomBy = (factor: number, about = MIDDLE) =>
    setChosen((current) => zoomed(current ?? fit, texture, factor, about));
  const zoomTo = (zoom: number) => setChosen({ ...framing, zoom });
  const pan = (x: number, y: number) =>
    setChosen(panned(framing, texture, { x: x * room.ratio, y: y * room.ratio }));

  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left = 0, top = 0 } = stage.current?.getBoundingClientRect() ?? {};
    return { x: (clientX - left) * room.ratio, y: (clientY - top) * room.ratio };
  };

  // React's own wheel listeners are passive, and so could not keep the panel from scrolling.
  useEffect(() => {
    const onWheel = (event: WheelEvent) => {
      event.preventDefault();
      const turn = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
      const isPinch = event.ctrlKey && Math.abs(turn) < LINE_PIXELS;
      const { x, y } = pixelOf(event);
      const about = { x: x - room.width / 2, y: y - room.height / 2 };
      zoomBy(2 ** (-turn / DOUBLING[isPinch ? 'pinch' : 'wheel']), about);
    };
    const element = stage.current;
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  });

  const showAll = () => setChosen(null);
  const keys: Readonly<Record<string, () => void>> = {
    ArrowLeft: () => pan(PAN_STEP, 0),
    ArrowRight: () => pan(-PAN_STEP, 0),
    ArrowUp: () => pan(0, PAN_STEP),
    ArrowDown: () => pan(0, -PAN_STEP),
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
    f: showAll,
  };

  return {
    box: boxOf(framing, texture, room),
    isFitted: chosen === null,
    showAll,
    zoomTo,
    pixelOf,
    handlers: {
      onPointerDown: (press: PointerEvent) => {
        startDrag(press, { move: (_, dx, dy) => pan(dx, dy), cancel: () => setChosen(chosen) });
      },
      onDoubleClick: showAll,
      onKeyDown: (event: KeyboardEvent) => {
        const act = keys[event.key];
        if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
        event.preventDefault();
        act();
      },
    },
  };
}
