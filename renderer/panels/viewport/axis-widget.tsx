import { SIDES } from '../../commands/camera.ts';
import { useView } from '../../store/view.ts';
import { currentViewport } from '../../viewport/current.ts';
import { useReadout } from '../../viewport/readout.ts';

const RADIUS = 27;

/** Shows which way the view faces. A click on an end looks from that side. */
export function AxisWidget() {
  const toView = useReadout(({ orientation }) => orientation)
    .clone()
    .invert();
  const shown = useView(({ overlays, camera }) => overlays && camera === null);
  if (!shown) return null;

  const ends = SIDES.map((end) => ({
    direction: end.direction,
    side: end.name.toLowerCase(),
    axis: 'XYZ'[end.direction.toArray().findIndex(Boolean)],
    positive: end.direction.x + end.direction.y + end.direction.z > 0,
    at: end.direction.clone().applyQuaternion(toView).multiplyScalar(RADIUS),
  }));
  return (
    <div className="axis-widget" role="group" aria-label="View direction">
      <svg viewBox="-40 -40 80 80" aria-hidden>
        {ends.map(
          ({ axis, side, positive, at }) =>
            positive && <line key={side} data-axis={axis} x2={at.x} y2={-at.y} />,
        )}
      </svg>
      {ends.map(({ axis, side, direction, positive, at }) => (
        <button
          key={side}
          type="button"
          aria-label={`View from the ${side}`}
          data-axis={axis}
          data-positive={positive}
          style={{ translate: `${at.x}px ${-at.y}px`, zIndex: Math.round(at.z + RADIUS) }}
          onClick={() => currentViewport()?.viewFrom(direction)}
        >
          {positive && axis}
        </button>
      ))}
    </div>
  );
}
