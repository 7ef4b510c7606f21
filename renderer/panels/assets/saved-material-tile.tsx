import { FileWarning, LoaderCircle } from 'lucide-react';
import { useRef } from 'react';
import type { ListedEntry } from '#shared/contract/api.ts';
import { onlyMaterialOf } from '#shared/document/material-document.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import { encodeTexture } from '../../actions/texture-encoding.ts';
import { runCommand } from '../../commands/command.ts';
import { deleteEntryCommand } from '../../commands/library.ts';
import { addSavedMaterialCommand } from '../../commands/materials.ts';
import { call } from '../../host/client.ts';
import { notify } from '../../store/notices.ts';
import { carrying } from '../../ui/drag-data.ts';
import { oncePerEntry, useEntryPreview } from '../../ui/entry-preview.ts';
import { CommandContextMenu } from '../../ui/menu.tsx';
import { useOnScreen } from '../../ui/on-screen.ts';
import { MaterialBall } from '../../ui/scene-thumbnail.tsx';
import { Tile, TILE_PICTURE, TilePlaceholder } from '../../ui/shelves.tsx';

const previewOf = oncePerEntry(async ({ key }) => {
  const { document, assets } = await call('library.load', key);
  const textures = [...resolveProject(document, new Map(assets)).textureStates].map(
    async ([id, texture]) =>
      [
        id,
        texture.stage === 'stale' ? await encodeTexture(texture, 'fast') : texture.shown,
      ] as const,
  );
  const from = { textures: new Map(await Promise.all(textures)) };
  return { material: onlyMaterialOf(document)[1], from };
});

export function SavedMaterialTile({ entry }: { entry: ListedEntry }) {
  const ref = useRef<HTMLButtonElement>(null);
  const { preview, damage } = useEntryPreview(entry, useOnScreen(ref), previewOf);
  const add = addSavedMaterialCommand(entry);
  const groups = () => [[{ ...add, label: 'Add to Project' }], [deleteEntryCommand(entry)]];
  return (
    <CommandContextMenu groups={groups}>
      <Tile
        ref={ref}
        name={entry.name}
        title={damage ?? 'Drag it onto a mesh, or click to put it on the selection'}
        onClick={() => (damage ? notify({ tone: 'error', message: damage }) : runCommand(add))}
        {...carrying('saved-material', entry.key.id)}
      >
        {preview ? (
          <MaterialBall {...preview} size={TILE_PICTURE} />
        ) : (
          <TilePlaceholder icon={damage ? FileWarning : LoaderCircle} text={damage && 'Damaged'} />
        )}
      </Tile>
    </CommandContextMenu>
  );
}
