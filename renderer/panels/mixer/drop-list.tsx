import { describeDrop, type Reading } from './reading.ts';
import { selectSound } from './select-sound.ts';

export function DropList({ drops }: Pick<Reading, 'drops'>) {
  return (
    <section aria-label="Recent drops">
      <h3>Recent drops</h3>
      {drops.length === 0 && (
        <p className="soft">None. A sound that is cut off or kept out shows here.</p>
      )}
      <ul className="mixer-drops">
        {drops.map(({ drop, count }) => (
          <li key={drop.serial}>
            <button type="button" onClick={() => selectSound(drop.name)}>
              <span className="spacer">{describeDrop(drop)}</span>
              {count > 1 && <span className="soft">×{count}</span>}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
