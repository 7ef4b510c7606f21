import { FileWarning, LoaderCircle } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { ListedEntry } from '#shared/contract/api.ts';
import { runCommand } from '../../commands/command.ts';
import { addEffectCommand } from '../../commands/effect-library.ts';
import { deleteEntryCommand } from '../../commands/library.ts';
import { notify } from '../../store/notices.ts';
import { useEntryPreview } from '../../ui/entry-preview.ts';
import { CommandContextMenu } from '../../ui/menu.tsx';
import { useOnScreen } from '../../ui/on-screen.ts';
import { Tile, TILE_PICTURE, TilePlaceholder } from '../../ui/shelves.tsx';
import '../../ui/thumbnail.css';
import { copyPicture } from '../../viewport/thumbnails.ts';
import { play, previewOf, type Preview } from './preview.ts';

function Picture({ preview, playing }: { preview: Preview; playing: boolean }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!ref.current) return;
    copyPicture(preview.still, ref.current);
    return playing ? play(ref.current, preview) : undefined;
  }, [preview, playing]);
  const style = { width: TILE_PICTURE, height: TILE_PICTURE };
  return <canvas ref={ref} className="thumbnail" style={style} aria-hidden />;
}

export function EffectTile({ effect }: { effect: ListedEntry }) {
  const ref = useRef<HTMLButtonElement>(null);
  const onScreen = useOnScreen(ref);
  const { preview, damage } = useEntryPreview(effect, onScreen, previewOf);
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const add = addEffectCommand(effect);
  const groups = () => [[{ ...add, label: 'Add to Scene' }], [deleteEntryCommand(effect)]];

  return (
    <CommandContextMenu groups={groups}>
      <Tile
        ref={ref}
        name={effect.name}
        title={damage ?? `Add “${effect.name}” to the scene`}
        onClick={() => (damage ? notify({ tone: 'error', message: damage }) : runCommand(add))}
        onPointerEnter={() => setHovered(true)}
        onPointerLeave={() => setHovered(false)}
        // A click must not take the focus, or Space would add another instead of playing.
        onMouseDown={(event) => event.preventDefault()}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      >
        {preview ? (
          <Picture preview={preview} playing={onScreen && (hovered || focused)} />
        ) : (
          <TilePlaceholder icon={damage ? FileWarning : LoaderCircle} text={damage && 'Damaged'} />
        )}
      </Tile>
    </CommandContextMenu>
  );
}
