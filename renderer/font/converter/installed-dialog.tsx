import { Command as Finder } from 'cmdk';
import { useMemo, useState } from 'react';
import { call } from '../../host/client.ts';
import { matchesSearch } from '../../ui/fields/search-field.tsx';
import { formatCount } from '../../ui/format.ts';
import { Modal } from '../../ui/modal.tsx';
import { useLoaded } from '../use-loaded.ts';

/** A system may have thousands, which would slow every keystroke. */
const MOST_LISTED = 100;

/** By full name, so that a family's plain face comes before its others. */
const listNames = async () =>
  [...new Set(await call('font.installed'))].sort(new Intl.Collator().compare);

interface Props {
  onChoose: (name: string) => void;
  onClose: () => void;
}

export function InstalledFontDialog({ onChoose, onClose }: Props) {
  const names = useLoaded(useMemo(() => listNames(), []));
  const [search, setSearch] = useState('');
  const words = search.split(/\s+/);
  const found = names?.filter((name) => words.every((word) => matchesSearch(name, word))) ?? [];
  return (
    <Modal title="Installed fonts" className="modal palette" onClose={onClose}>
      <Finder label="Search installed fonts" shouldFilter={false} loop>
        <div className="field">
          <Finder.Input placeholder="Search installed fonts" onValueChange={setSearch} />
        </div>
        <Finder.List>
          <Finder.Empty className="empty-state">
            {names ? 'No installed font has that name.' : 'Looking for fonts…'}
          </Finder.Empty>
          {found.slice(0, MOST_LISTED).map((name) => (
            <Finder.Item
              key={name}
              className="menu-item"
              value={name}
              onSelect={() => {
                onClose();
                onChoose(name);
              }}
            >
              <span className="truncated">{name}</span>
            </Finder.Item>
          ))}
          {found.length > MOST_LISTED && (
            <p className="menu-item soft">
              Type to search {formatCount(found.length - MOST_LISTED, 'more font')}.
            </p>
          )}
        </Finder.List>
      </Finder>
    </Modal>
  );
}
