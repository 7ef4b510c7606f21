import { Import } from 'lucide-react';
import { useEffect, useState } from 'react';
import { receiveDrop } from '../actions/drop.ts';
import { followSoundDrags, soundAssignment } from '../sound/sound-drop.ts';
import { attempt } from '../store/notices.ts';
import { workbench } from '../store/workbench.ts';
import { followFontDrags, fontAssignment } from '../text/font-drop.ts';

function invitation(): string {
  if (workbench().overlay === 'compress') return 'Drop a file to compress or unpack it';
  if (workbench().overlay === 'fontConverter') return 'Drop fonts, lists or the game’s text files';
  if (workbench().dump) return 'Drop another framebuffer dump';
  return 'Drop to import models, pictures, fonts and sounds, or to open a package or a 3D photo';
}

const hasOwnTaker = ({ target }: DragEvent) =>
  target instanceof Element && target.closest('[data-takes-files]') !== null;

/** The whole window takes files. Left alone, a browser would navigate to a dropped one. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ) =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event, event.dataTransfer);
        },
        { signal: listening.signal, capture: true },
      );
    const isAsking = () => workbench().hostDialogs.length > 0 || workbench().answerUnsaved !== null;

    on('dragover', (event, transfer) => {
      transfer.dropEffect = isAsking() ? 'none' : 'copy';
      setHovering(!isAsking() && !hasOwnTaker(event));
    });
    on('dragleave', ({ relatedTarget }) => setHovering((was) => was && relatedTarget !== null));
    on('drop', (event, transfer) => {
      setHovering(false);
      if (!isAsking() && !hasOwnTaker(event))
        attempt(() => receiveDrop(transfer, fontAssignment(event), soundAssignment(event)));
    });
    followFontDrags(listening.signal);
    followSoundDrags(listening.signal);
    return () => listening.abort();
  }, []);

  if (!hovering) return null;
  return (
    <div className="drop-zone">
      <p>
        <Import />
        {invitation()}
      </p>
    </div>
  );
}
