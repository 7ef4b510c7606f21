import { useState } from 'react';
import type { LibraryKey } from '#shared/contract/api.ts';
import { saveEffectCommand } from '../../commands/effect-library.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import { matchesSearch, SearchField } from '../../ui/fields/search-field.tsx';
import { KIND_ICONS } from '../../ui/icons.ts';
import { Shelves } from '../../ui/shelves.tsx';
import { EffectTile } from './effect-tile.tsx';

const NONE_SAVED = (
  <p key="hint" className="shelf-hint">
    Select an effect and save it here, to use it in any project.
  </p>
);

export function EffectsPanel() {
  const effects = useWorkbench((workbench) => workbench.library);
  const [search, setSearch] = useState('');
  const tilesOn = (shelf: LibraryKey['shelf']) =>
    effects
      .filter(({ key, name }) => key.shelf === shelf && matchesSearch(name, search))
      .map((effect) => <EffectTile key={effect.key.id} effect={effect} />);
  const saved = tilesOn('effects');
  const shelves = [
    { title: 'Presets', tiles: tilesOn('presets') },
    { title: 'Saved', tiles: saved.length > 0 || search ? saved : [NONE_SAVED] },
  ];

  return (
    <>
      <div className="toolbar shelves-toolbar">
        <SearchField label="Search effects" value={search} onChange={setSearch} />
        <span className="spacer" />
        <CommandButton command={saveEffectCommand} text="Save selected effect" />
      </div>
      <Shelves
        shelves={shelves}
        abreast
        empty={{ icon: KIND_ICONS.effect, text: 'No effect has that name.' }}
      />
    </>
  );
}
