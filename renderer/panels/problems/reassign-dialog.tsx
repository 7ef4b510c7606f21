import { Command as Finder } from 'cmdk';
import { useMemo, useState } from 'react';
import { reassignPart } from '#shared/document/edits/reassign.ts';
import type { Part } from '#shared/document/identity/uses.ts';
import { successorsOf } from '#shared/document/lost-parts.ts';
import { edit, useEditor } from '../../store/editor.ts';
import { matchesSearch } from '../../ui/fields/search-field.tsx';
import { Modal } from '../../ui/modal.tsx';

/** A model may have thousands of nodes. Searching reaches the rest. */
const MOST_LISTED = 200;

interface Props {
  part: Part & { name: string };
  onClose: () => void;
}

export function ReassignDialog({ part, onClose }: Props) {
  const project = useEditor(({ committed }) => committed);
  const [search, setSearch] = useState('');
  const successors = useMemo(() => successorsOf(project, part), [project, part]);
  const found = successors.filter(({ name }) => matchesSearch(name, search));
  return (
    <Modal title={`Reassign “${part.name}” to`} onClose={onClose}>
      <Finder className="reassign" label="Search the model" shouldFilter={false} loop>
        <div className="field">
          <Finder.Input placeholder="Type a name" value={search} onValueChange={setSearch} />
        </div>
        <Finder.List>
          <Finder.Empty className="empty-state">
            {search ? `No ${part.kind} has that name.` : `No ${part.kind} in the model fits.`}
          </Finder.Empty>
          {found.slice(0, MOST_LISTED).map(({ id, name }) => (
            <Finder.Item
              key={id}
              className="menu-item"
              value={id}
              onSelect={() => {
                onClose();
                edit(`Reassign ${part.name}`, reassignPart(part, id));
              }}
            >
              <span className="truncated spacer">{name}</span>
              {id in project.document.edits && <span className="soft">has edits</span>}
            </Finder.Item>
          ))}
        </Finder.List>
        {found.length > MOST_LISTED && (
          <p className="soft">Type a name to reach {found.length - MOST_LISTED} more.</p>
        )}
      </Finder>
    </Modal>
  );
}
