import { FileWarning, LibraryBig, LoaderCircle } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Id } from '#shared/document/document.ts';
import type { Subject } from '#shared/document/problem.ts';
import type { Project } from '#shared/document/resolve.ts';
import { placeModel } from '../../actions/assets.ts';
import { addMaterialCommand } from '../../commands/add.ts';
import { deleteCommand, duplicateCommand, revertCommand } from '../../commands/edit.ts';
import { importCommand } from '../../commands/file.ts';
import { select, useEditor } from '../../store/editor.ts';
import { selectionOf, toggled } from '../../store/selection.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import { matchesSearch, SearchField } from '../../ui/fields/search-field.tsx';
import { CommandContextMenu } from '../../ui/menu.tsx';
import { MaterialThumbnail, ModelThumbnail } from '../../ui/scene-thumbnail.tsx';
import { Shelves, Tile, TILE_PICTURE, TilePlaceholder } from '../../ui/shelves.tsx';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';

interface Item extends Subject {
  readonly name: string;
  readonly picture: ReactNode;
}

function pictureOf({ assets, textures }: Project, id: Id): ReactNode {
  const state = assets.get(id);
  if (state?.status !== 'loaded') {
    return <TilePlaceholder icon={state ? FileWarning : LoaderCircle} />;
  }
  if (state.source.kind === 'model') return <ModelThumbnail asset={id} size={TILE_PICTURE} />;
  return <TextureThumbnail texture={textures.get(id)!} size={TILE_PICTURE} />;
}

function shelvesOf(project: Project): Record<string, Item[]> {
  const linked = (wanted: string) =>
    Object.entries(project.document.assets)
      .filter(([, { kind }]) => kind === wanted)
      .map(([id, { name }]): Item => ({
        type: 'asset',
        id,
        name,
        picture: pictureOf(project, id),
      }));
  const materials = [...project.materials].map(([id, { name }]): Item => ({
    type: 'material',
    id,
    name,
    picture: <MaterialThumbnail id={id} size={TILE_PICTURE} />,
  }));
  return { Models: linked('model'), Pictures: linked('image'), Materials: materials };
}

export function AssetsPanel() {
  const project = useEditor(({ committed }) => committed);
  const [search, setSearch] = useState('');
  const shelves = Object.entries(shelvesOf(project)).map(([title, items]) => ({
    title,
    tiles: items
      .filter(({ name }) => matchesSearch(name, search))
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((item) => <AssetTile key={item.id} item={item} />),
  }));
  const text = search
    ? 'No asset has that name.'
    : 'Drop models and pictures on the window to import them.';

  return (
    <>
      <div className="toolbar shelves-toolbar">
        <SearchField label="Search assets" value={search} onChange={setSearch} />
        <span className="spacer" />
        <CommandButton command={addMaterialCommand} text="New material" />
        <CommandButton command={importCommand} text="Import…" />
      </div>
      <Shelves shelves={shelves} empty={{ icon: LibraryBig, text }} />
    </>
  );
}

function AssetTile({ item }: { item: Item }) {
  const selection = useEditor((editor) => editor.selection);
  const selected = selection.type === item.type && selection.ids.includes(item.id);
  return (
    <CommandContextMenu groups={() => [[duplicateCommand, deleteCommand], [revertCommand]]}>
      <Tile
        name={item.name}
        aria-pressed={selected}
        onClick={({ ctrlKey, metaKey, shiftKey }) =>
          select(ctrlKey || metaKey || shiftKey ? toggled(selection, item) : selectionOf(item))
        }
        onDoubleClick={() => placeModel(item.id)}
        onContextMenu={() => selected || select(selectionOf(item))}
      >
        {item.picture}
      </Tile>
    </CommandContextMenu>
  );
}
