export interface DragHandlers {
  /** `dx` and `dy` are from where the drag began. */
  move(event: PointerEvent, dx: number, dy: number): void;
  end?(event: PointerEvent): void;
  /** The pointer was let go without having moved. */
  click?(event: PointerEvent): void;
  /** Escape was pressed, or the system took the pointer away. */
  cancel?(): void;
}

/** A hand is never quite still during a click. */
const CLICK_SLACK = 3;

/** Follows the pointer from a press until exactly one of `end`, `click` and `cancel`. */
export function startDrag(
  press: { clientX: number; clientY: number; pointerId: number },
  handlers: DragHandlers,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let moved = false;

  const onMove = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    const [dx, dy] = [event.clientX - press.clientX, event.clientY - press.clientY];
    moved ||= Math.hypot(dx, dy) > CLICK_SLACK;
    if (moved) handlers.move(event, dx, dy);
  };
  const onUp = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    listening.abort();
    if (moved) handlers.end?.(event);
    else handlers.click?.(event);
  };
  const cancel = () => {
    listening.abort();
    handlers.cancel?.();
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    cancel();
  };

  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onUp, options);
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener('keydown', onKey, options);
}
