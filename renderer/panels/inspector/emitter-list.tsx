import { GitBranchPlus, Plus } from 'lucide-react';
import type { Id, NodeOf } from '#shared/document/document.ts';
import { emittersOf } from '#shared/document/effects.ts';
import type { Project } from '#shared/document/resolve.ts';
import { ancestorsOf } from '#shared/document/tree.ts';
import { addChildEmitter, addEmitter, setMix } from '../../actions/effects.ts';
import { saveEffectCommand } from '../../commands/effect-library.ts';
import { select } from '../../store/editor.ts';
import { nodes } from '../../store/selection.ts';
import { Button, Hint } from '../../ui/button.tsx';
import { CommandButton } from '../../ui/command-button.tsx';
import { KIND_ICONS } from '../../ui/icons.ts';
import { useReadout } from '../../viewport/readout.ts';
import { Section } from './section.tsx';

interface Props {
  project: Project;
  effect: Id;
  /** The effect itself, or one of its emitters. */
  selected: Id;
}

/** An effect's emitters, as on a mixing desk. It stays in view while any of them is edited. */
export function EmitterList({ project, effect, selected }: Props) {
  const emitters = emittersOf(project, effect);
  const anySolo = emitters.some(([, { solo }]) => solo);
  const depthOf = (id: Id) =>
    ancestorsOf(project, id).filter((above) => emitters.some(([each]) => each === above)).length;
  return (
    <Section title="Emitters">
      <ul className="emitter-list">
        {emitters.map(([id, emitter]) => (
          <li
            key={id}
            data-selected={id === selected}
            data-silent={emitter.mute || (anySolo && !emitter.solo)}
          >
            <button
              type="button"
              style={{ paddingLeft: 6 + depthOf(id) * 12 }}
              aria-current={id === selected}
              onClick={() => select(nodes(id))}
            >
              <KIND_ICONS.emitter />
              <span className="truncated">{emitter.name}</span>
            </button>
            <LiveCount id={id} />
            <MixSwitch {...{ id, emitter }} mix="mute" />
            <MixSwitch {...{ id, emitter }} mix="solo" />
          </li>
        ))}
      </ul>
      <div className="section-actions">
        <Button icon={Plus} onClick={addEmitter}>
          Add emitter
        </Button>
        {project.nodes.get(selected)?.kind === 'effect' ? (
          <CommandButton command={saveEffectCommand} text="Save to library" />
        ) : (
          <Button icon={GitBranchPlus} onClick={() => addChildEmitter(selected)}>
            Add child
          </Button>
        )}
      </div>
    </Section>
  );
}

function LiveCount({ id }: { id: Id }) {
  const count = useReadout(({ effect }) => effect?.counts.get(id) ?? 0);
  return <span className="emitter-count">{count.toLocaleString('en')}</span>;
}

function MixSwitch({
  id,
  emitter,
  mix,
}: {
  id: Id;
  emitter: NodeOf<'emitter'>;
  mix: 'mute' | 'solo';
}) {
  const verb = mix === 'mute' ? 'Mute' : 'Solo';
  return (
    <Hint text={verb}>
      <button
        type="button"
        className="icon-button"
        aria-label={`${verb} ${emitter.name}`}
        aria-pressed={emitter[mix]}
        onClick={() => setMix(id, mix, !emitter[mix])}
      >
        {verb[0]}
      </button>
    </Hint>
  );
}
