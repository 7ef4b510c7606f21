import { Box2, Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import { answerWithPlace } from '../actions/camera.ts';
import { selectedNodeIds } from '../actions/selection.ts';
import { editor, select } from '../store/editor.ts';
import { nodes, NOTHING, toggled } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { startDrag, type DragHandlers } from '../ui/drag.ts';
import { transforming } from './drag-gizmo.ts';
import type { Orbit } from './orbit.ts';
import { pickAt, pickInside, placeAt, toClip } from './picking.ts';
import { useReadout } from './readout.ts';
import type { Viewport } from './viewport.ts';

const RADIANS_PER_PIXEL = 0.007;

const addsToSelection = (event: MouseEvent) => event.shiftKey || event.ctrlKey || event.metaKey;

/** Mouse, pen and trackpad in the viewport, until `signal` aborts. */
export function followPointer(viewport: Viewport, area: HTMLElement, signal: AbortSignal): void {
  area.addEventListener('pointerdown', (event) => press(viewport, area, event), { signal });
  area.addEventListener('wheel', (event) => wheel(viewport, event), { signal, passive: false });
  area.addEventListener(
    'pointermove',
    (event) => {
      if (event.buttons === 0 && viewport.gizmo.hover(clipPointOf(viewport, event)))
        viewport.invalidate();
    },
    { signal },
  );
}

export function pointOf({ canvas }: Viewport, { clientX, clientY }: MouseEvent): Vector2 {
  const { left, top } = canvas.getBoundingClientRect();
  return new Vector2(clientX - left, clientY - top);
}

const clipPointOf = (viewport: Viewport, event: MouseEvent) =>
  toClip(pointOf(viewport, event), viewport.picture.size);

function press(viewport: Viewport, area: HTMLElement, event: PointerEvent): void {
  const isOnHandle = event.target instanceof HTMLButtonElement && event.button === 0;
  viewport.pilot.land();
  if (editor().pending || isOnHandle) return;
  area.focus({ preventScroll: true });
  const isPrimary = event.button === 0;
  if (
    isPrimary &&
    !useView.getState().asking &&
    viewport.gizmo.grab(clipPointOf(viewport, event))
  ) {
    const drag = transforming(viewport, (moved) => clipPointOf(viewport, moved));
    startDrag(event, {
      ...drag,
      click(released) {
        drag.click?.(released);
        // The gizmo covers much of a skeleton, whose joints could otherwise not be reached.
        if (isOnBone(viewport, event)) click(viewport, event);
      },
    });
  } else if (isPrimary) {
    const drag = addsToSelection(event) ? boxSelecting(viewport, event) : moving(viewport, 'turn');
    startDrag(event, { ...drag, click: () => click(viewport, event) });
  } else {
    event.preventDefault();
    startDrag(event, moving(viewport, event.button === 1 && !event.shiftKey ? 'turn' : 'pan'));
  }
}

function isOnBone(viewport: Viewport, event: PointerEvent): boolean {
  const { stage, picture } = viewport;
  const [nearest] = pickAt(stage, picture, pointOf(viewport, event));
  return picture.markers.some(({ id, isBone }) => isBone && id === nearest);
}

/** Clicking again on the same spot goes on to whatever is behind. */
function click(viewport: Viewport, event: PointerEvent): void {
  const { asking } = useView.getState();
  if (asking) {
    const place = placeAt(
      viewport.stage,
      viewport.picture,
      pointOf(viewport, event),
      asking.camera,
    );
    if (place) answerWithPlace(place);
    return;
  }
  const hits = pickAt(viewport.stage, viewport.picture, pointOf(viewport, event));
  const [nearest] = hits;
  if (addsToSelection(event)) {
    if (nearest) select(toggled(editor().selection, { type: 'node', id: nearest }));
    return;
  }
  const selected = selectedNodeIds();
  const next = selected.length === 1 ? hits[hits.indexOf(selected[0] ?? '') + 1] : undefined;
  const picked: Id | undefined = next ?? nearest;
  select(picked ? nodes(picked) : NOTHING);
}

function moving(viewport: Viewport, how: 'turn' | 'pan'): DragHandlers {
  const last = new Vector2();
  return {
    move(_, dx, dy) {
      if (!viewport.pilot.isFlying) viewport.pilot.hold();
      viewport.navigate((orbit) => nudge(viewport, orbit, how, dx - last.x, dy - last.y));
      last.set(dx, dy);
    },
    end: () => viewport.pilot.land(),
    cancel: () => viewport.pilot.abort(),
  };
}

function nudge(
  viewport: Viewport,
  orbit: Orbit,
  how: 'turn' | 'pan',
  dx: number,
  dy: number,
): void {
  const perPixel = how === 'turn' ? RADIANS_PER_PIXEL : 1 / viewport.canvas.clientHeight;
  orbit[how](dx * perPixel, dy * perPixel);
}

function boxSelecting(viewport: Viewport, start: PointerEvent): DragHandlers {
  const boxTo = (event: PointerEvent) =>
    new Box2().setFromPoints([pointOf(viewport, start), pointOf(viewport, event)]);
  const hide = () => useReadout.setState({ marquee: null });
  return {
    move: (event) => useReadout.setState({ marquee: boxTo(event) }),
    end(event) {
      hide();
      const inside = pickInside(viewport.stage, viewport.picture, boxTo(event));
      select({ type: 'node', ids: [...new Set([...selectedNodeIds(), ...inside])] });
    },
    cancel: hide,
  };
}

/** Two fingers keep sending events for this long after one that gave them away. */
const SWIPE_MEMORY_MS = 400;
let lastSwipe = -Infinity;

/** A wheel or a pinch zooms; two fingers orbit, or pan with Shift. Only fingers scroll sideways. */
function wheel(viewport: Viewport, event: WheelEvent): void {
  event.preventDefault();
  if (editor().pending && !viewport.pilot.isFlying) return;
  const { deltaX, deltaY, deltaMode, ctrlKey: isPinch, shiftKey, timeStamp } = event;
  const isSwipe = !isPinch && (deltaX !== 0 || timeStamp - lastSwipe < SWIPE_MEMORY_MS);
  if (isSwipe) lastSwipe = timeStamp;
  const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * 33;
  viewport.navigate((orbit) => {
    if (isSwipe) nudge(viewport, orbit, shiftKey ? 'pan' : 'turn', -deltaX, -deltaY);
    else orbit.zoom(Math.exp(Math.max(-0.5, Math.min(0.5, pixels * (isPinch ? 0.01 : 0.0015)))));
  });
}
