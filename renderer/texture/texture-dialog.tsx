import { useEffect } from 'react';
import { useEditor } from '../store/editor.ts';
import { textureIdsOf } from '../store/selection.ts';
import { formatCount } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { ActiveViewer, TextureSettings } from './parts.tsx';
import './texture-dialog.css';

/** The texture inspector, with room to see. */
export function TextureDialog({ onClose }: { onClose: () => void }) {
  const { project, selection } = useEditor();
  const ids = textureIdsOf(selection, project);
  const active = ids.at(-1) ?? '';
  const texture = project.textureStates.get(active);

  // Undo works here, and may take the selection elsewhere.
  useEffect(() => {
    if (!texture) onClose();
  }, [texture, onClose]);

  if (!texture) return null;
  const others = ids.length > 1 ? ` and ${formatCount(ids.length - 1, 'other')}` : '';
  return (
    <Modal title={texture.source.name + others} size="full" onClose={onClose}>
      <div className="texture-layout">
        <ActiveViewer key={active} texture={texture} />
        <div className="scrolls">
          <TextureSettings {...{ project, ids, texture }} />
        </div>
      </div>
    </Modal>
  );
}
