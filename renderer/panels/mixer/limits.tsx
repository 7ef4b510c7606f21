import { sceneSchema } from '#shared/document/schema/scene.ts';
import { useEditor } from '../../store/editor.ts';
import { Hint } from '../../ui/button.tsx';
import { formatNumber } from '../../ui/format.ts';
import { Control } from '../inspector/properties.tsx';
import { sceneTarget } from '../inspector/target.ts';
import { Meter } from './meter.tsx';
import type { Reading } from './reading.ts';

export function Load({ load }: Pick<Reading, 'load'>) {
  const project = useEditor((state) => state.project);
  const budget = project.scene.soundBudget;
  return (
    <>
      <span className="mixer-figure">Load {formatNumber(load)}</span>
      {budget > 0 && <Meter label="Processing load" value={load} most={budget} />}
      <Hint text={sceneSchema.soundBudget.hint}>
        <span className="soft">Budget</span>
      </Hint>
      <Control
        name="soundBudget"
        target={sceneTarget(project)}
        property={sceneSchema.soundBudget}
      />
      {budget === 0 && <span className="soft">no limit</span>}
    </>
  );
}

export function Players({ players }: Pick<Reading, 'players'>) {
  if (players.length === 0) return null;
  return (
    <section aria-label="Players">
      <h3>Players</h3>
      <ul className="mixer-players">
        {players.map(({ name, count, limit }, at) => (
          <li key={at}>
            <span className="truncated">{name}</span>
            <Meter label={name} value={count} most={limit} />
            <span className="soft">
              {count} of {limit}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
