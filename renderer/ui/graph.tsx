import './graph.css';

export interface Plot {
  readonly label: string;
  /** From 0 to 1, at a place from 0 to the graph's `end`. */
  readonly valueAt: (place: number) => number;
  readonly dashed?: boolean;
}

interface Props {
  title: string;
  end: number;
  /** Follows each number on the axis. */
  unit: string;
  /** Two or more get a legend. */
  plots: readonly Plot[];
}

const STEPS = 160;

function pointsOf({ valueAt }: Plot, end: number): string {
  const pointAt = (step: number) => `${step},${(1 - valueAt((step / STEPS) * end)).toFixed(4)}`;
  return Array.from({ length: STEPS + 1 }, (_, step) => pointAt(step)).join(' ');
}

/** A small graph, only to be read. */
export function Graph({ title, end, unit, plots }: Props) {
  return (
    <figure className="graph">
      <figcaption>
        <span className="truncated spacer">{title}</span>
        {plots.length > 1 &&
          plots.map(({ label, dashed }) => (
            <span key={label} className="graph-key" data-dashed={dashed}>
              {label}
            </span>
          ))}
      </figcaption>
      <svg role="img" aria-label={title} viewBox={`0 0 ${STEPS} 1`} preserveAspectRatio="none">
        {plots.map((plot) => (
          <polyline key={plot.label} points={pointsOf(plot, end)} data-dashed={plot.dashed} />
        ))}
      </svg>
      <div className="graph-axis" aria-hidden>
        {[0, 0.5, 1].map((share) => (
          <span key={share}>
            {Number((end * share).toPrecision(3))}
            {unit}
          </span>
        ))}
      </div>
    </figure>
  );
}
