import { formatNumber } from '../../ui/format.ts';
import { ZONES } from './zones.ts';

function formatShare(share: number): string {
  if (share === 0) return 'none';
  return share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`;
}

/** `limit` is in millimetres. */
export function Legend({ shares, limit }: { shares: readonly number[]; limit: number }) {
  return (
    <div className="comfort-legend" role="group" aria-label="Comfort legend">
      <h3>Parallax limit {formatNumber(limit)} mm</h3>
      <ul>
        {ZONES.map(({ label, color, isOver }, index) => {
          const share = shares[index] ?? 0;
          return (
            <li key={label} data-warns={isOver && share > 0}>
              <i data-striped={isOver} style={{ backgroundColor: `rgb(${color.join(' ')})` }} />
              <span className="spacer">{label}</span> {formatShare(share)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
