import { Save } from 'lucide-react';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { MATERIAL_REQUESTS } from '#shared/formats/gpu/commands/record/material.ts';
import { saveCommandList, setCommandLists } from '../../actions/command-lists.ts';
import { Facts, Section } from '../../panels/inspector/section.tsx';
import { attempt } from '../../store/notices.ts';
import { Button } from '../../ui/button.tsx';
import { FlagField } from '../../ui/fields/choice-field.tsx';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { Note } from '../../ui/note.tsx';
import './command-list.css';
import { RegisterGroups } from './register-groups.tsx';
import { recordNow, useCommandList } from './use-command-list.ts';

type Props = { project: Project; id: Id };

/** Nothing is recorded while it is closed. */
export function CommandListSection(props: Props) {
  return (
    <Section title="Command list" startsClosed>
      <CommandList key={props.id} {...props} />
    </Section>
  );
}

function CommandList({ project, id }: Props) {
  const { bytes, list, isUsed } = useCommandList(id);
  const name = project.materials.get(id)?.name ?? '';
  const carried = (
    <FlagField
      label="Command lists in packages"
      value={project.document.scene.commandLists}
      onPreview={() => undefined}
      onCommit={(change) => setCommandLists(change(project.document.scene.commandLists))}
    />
  );
  return (
    <>
      <Facts
        facts={{
          Size: `${formatBytes(bytes.length)}, ${formatCount(list.requests.length, 'request')}`,
          'In packages': carried,
        }}
      />
      {!isUsed && <Note>No mesh uses this material, so it is not in packages.</Note>}
      <div className="section-actions">
        <Button
          icon={Save}
          onClick={() => attempt(() => saveCommandList(name, recordNow(id).bytes))}
        >
          Save command list…
        </Button>
      </div>
      {list.requests.map(
        (request, number) =>
          request.type === 'run' && (
            <section key={number} className="command-request" aria-label={`Request ${number}`}>
              <h4>
                Request {number}: {MATERIAL_REQUESTS[number]}
                <span>{formatBytes(request.size)}</span>
              </h4>
              <RegisterGroups groups={request.groups} />
            </section>
          ),
      )}
    </>
  );
}
