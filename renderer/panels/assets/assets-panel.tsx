import { FileWarning, LibraryBig, LoaderCircle } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AssetKind, Id } from '#shared/document/document.ts';
import type { Subject } from '#shared/document/problem.ts';
import type { Project } from '#shared/document/resolve.ts';
import { addText } from '../../actions/add.ts';
import { placeModel } from '../../actions/assets.ts';
import { addSound } from '../../actions/sound-nodes.ts';
import { addMaterialCommand } from '../../commands/add.ts';
import { runCommand } from '../../commands/command.ts';
import { deleteCommand, duplicateCommand, revertCommand } from '../../commands/edit.ts';
import { importCommand } from '../../commands/file.ts';
import { enlargeTextureCommand } from '../../commands/texture.ts';
import { saveMaterialCommand, selectUsersCommand } from '../../commands/materials.ts';
import { SoundThumbnail } from '../../sound/asset/pictures.tsx';
import { select, useEditor } from '../../store/editor.ts';
import { selectionOf, toggled } from '../../store/selection.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { FontThumbnail } from '../../text/font-thumbnail.tsx';
import { costOf } from '../../texture/describe.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import { carrying } from '../../ui/drag-data.ts';
import { matchesSearch, SearchField } from '../../ui/fields/search-field.tsx';
import { formatBytes } from '../../ui/format.ts';
import { CommandContextMenu } from '../../ui/menu.tsx';
import { MaterialThumbnail, ModelThumbnail } from '../../ui/scene-thumbnail.tsx';
import { Shelves, Tile, TILE_PICTURE, TilePlaceholder } from '../../ui/shelves.tsx';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';
import { SavedMaterialTile } from './saved-material-tile.tsx';

interface Item extends Subject {
  readonly name: string;
  readonly caption?: string;
  readonly picture: ReactNode;
  /** What a drag of a linked file carries. */
  readonly cargo?: 'font' | 'sound';
}

function fileItem({ assets, fonts, sounds }: Project, id: Id, name: string): Item {
  const font = fonts.get(id);
  if (font) {
    const picture = <FontThumbnail source={font.source} size={TILE_PICTURE} />;
    const caption = font.shown && formatBytes(font.shown.bytes.length);
    return { type: 'asset', id, name, caption, picture, cargo: 'font' };
  }
  const sound = sounds.get(id);
  if (sound) {
    const picture = <SoundThumbnail source={sound.source} size={TILE_PICTURE} />;
    const caption = sound.shown && formatBytes(sound.shown.bytes.length);
    return { type: 'asset', id, name, caption, picture, cargo: 'sound' };
  }
  const state = assets.get(id);
  const picture =
    state?.status === 'loaded' ? (
      <ModelThumbnail asset={id} size={TILE_PICTURE} />
    ) : (
      <TilePlaceholder icon={state ? FileWarning : LoaderCircle} />
    );
  return { type: 'asset', id, name, picture };
}

function shelvesOf(project: Project): Record<string, Item[]> {
  // A picture is listed as a file only until it has loaded.
  const files = (wanted: AssetKind) =>
    Object.entries(project.document.assets)
      .filter(([id, { kind }]) => kind === wanted && !project.textureStates.has(id))
      .map(([id, { name }]) => fileItem(project, id, name));
  const textures = [...project.textureStates].map(([id, { source, shown }]): Item => ({
    type: 'texture',
    id,
    name: source.name,
    caption: costOf(shown),
    picture: <TextureThumbnail texture={shown} size={TILE_PICTURE} />,
  }));
  const materials = [...project.materials].map(([id, { name }]): Item => ({
    type: 'material',
    id,
    name,
    picture: <MaterialThumbnail id={id} size={TILE_PICTURE} />,
  }));
  return {
    Models: files('model'),
    Textures: [...textures, ...files('image')],
    Materials: materials,
    Fonts: files('font'),
    Sounds: files('sound'),
  };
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
  const saved = useWorkbench(({ library }) => library)
    .filter(({ key, name }) => key.shelf === 'materials' && matchesSearch(name, search))
    .map((entry) => <SavedMaterialTile key={entry.key.id} entry={entry} />);
  const text = search
    ? 'No asset has that name.'
    : 'Drop models, pictures, fonts and sounds on the window to import them.';

  return (
    <>
      <div className="toolbar shelves-toolbar">
        <SearchField label="Search assets" value={search} onChange={setSearch} />
        <span className="spacer" />
        <CommandButton command={addMaterialCommand} text="New material" />
        <CommandButton command={importCommand} text="Import…" />
      </div>
      <Shelves
        shelves={[...shelves, { title: 'Library', tiles: saved }]}
        empty={{ icon: LibraryBig, text }}
      />
    </>
  );
}

function activate({ type, id, cargo }: Item): void {
  if (type === 'texture') runCommand(enlargeTextureCommand);
  else if (cargo === 'font') addText('world', id);
  else if (cargo === 'sound') addSound(id);
  else placeModel(id);
}

function AssetTile({ item }: { item: Item }) {
  const selection = useEditor((editor) => editor.selection);
  const selected = selection.type === item.type && selection.ids.includes(item.id);
  const { type } = item;
  const sharing = type === 'material' ? [[selectUsersCommand, saveMaterialCommand]] : [];
  return (
    <CommandContextMenu
      groups={() => [[duplicateCommand, deleteCommand], ...sharing, [revertCommand]]}
    >
      <Tile
        name={item.name}
        caption={item.caption}
        aria-pressed={selected}
        {...((type === 'material' || type === 'texture') && carrying(type, item.id))}
        {...(item.cargo && carrying(item.cargo, item.id))}
        onClick={({ ctrlKey, metaKey, shiftKey }) =>
          select(ctrlKey || metaKey || shiftKey ? toggled(selection, item) : selectionOf(item))
        }
        onDoubleClick={() => activate(item)}
        onContextMenu={() => selected || select(selectionOf(item))}
      >
        {item.picture}
      </Tile>
    </CommandContextMenu>
  );
}
