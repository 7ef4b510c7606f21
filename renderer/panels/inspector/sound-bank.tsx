import { Plus, Trash2 } from 'lucide-react';
import type { Id } from '#shared/document/document.ts';
import { removeBankRow, setBankRow } from '#shared/document/edits/sound-settings.ts';
import type { Project } from '#shared/document/resolve.ts';
import { ANY_PROGRAM } from '#shared/formats/audio/midi/bank.ts';
import type { ProgramSummary } from '#shared/formats/audio/midi/describe.ts';
import { programName } from '../../sound/asset/programs.ts';
import { edit } from '../../store/editor.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Note } from '../../ui/note.tsx';
import { Control, PropertyRows } from './properties.tsx';
import { Section } from './section.tsx';
import { bankRowTarget } from './sound-target.ts';

const DETAILS = ['rootKey', 'lowKey', 'highKey', 'volume', 'attack', 'release'];

interface Props {
  project: Project;
  id: Id;
  programs: readonly ProgramSummary[];
}

export function SoundBank({ project: { document }, id, programs }: Props) {
  const rows = document.banks[id] ?? [];
  const played = programs.map(({ program }) => program);
  const builtIn = programs.filter(({ builtInCount }) => builtInCount > 0);
  const next = played.find((program) => !rows.some((row) => row.program === program));
  const add = () =>
    edit('Add Instrument', setBankRow(id, rows.length, { program: next ?? ANY_PROGRAM }));
  return (
    <Section title="Bank">
      {rows.map(({ wave }, at) => {
        const target = bankRowTarget(document, id, at, played);
        return (
          <div key={at} className="bank-row" role="group" aria-label={`Instrument ${at + 1}`}>
            <div className="sound-bar">
              <Control target={target} name="program" property={target.schema.program!} />
              <IconButton
                icon={Trash2}
                label="Remove the instrument"
                onClick={() => edit('Remove Instrument', removeBankRow(id, at))}
              />
            </div>
            <PropertyRows target={target} names={wave === null ? ['wave'] : ['wave', ...DETAILS]} />
          </div>
        );
      })}
      {builtIn.length > 0 && (
        <Note>
          On the built-in instrument:{' '}
          {builtIn.map(({ program }) => programName(program)).join(', ')}.
        </Note>
      )}
      <div className="section-actions">
        <Button icon={Plus} onClick={add}>
          Add an instrument
        </Button>
      </div>
    </Section>
  );
}
