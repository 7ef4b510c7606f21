import { useState, type DragEvent } from 'react';
import type { Id } from '#shared/document/document.ts';
import type { Edit } from '#shared/document/edits/edit.ts';
import { receiveDrop } from '../../actions/drop.ts';
import { edit } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { cargoOf, carries } from '../../ui/drag-data.ts';

/** The props of an element that takes textures from Assets, and pictures from the desktop. */
export function useTextureDrop(label: string, assign: (textures: readonly Id[]) => Edit) {
  const [hovering, setHovering] = useState(false);
  const takes = (event: DragEvent) => {
    if (!carries(event, 'texture') && !event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  return {
    'data-takes-files': true,
    'data-dropping': hovering,
    onDragOver: (event: DragEvent) => setHovering(takes(event)),
    onDragLeave: () => setHovering(false),
    onDrop: (event: DragEvent) => {
      setHovering(false);
      if (!takes(event)) return;
      const texture = cargoOf(event, 'texture');
      if (texture) edit(label, assign([texture]));
      else attempt(() => receiveDrop(event.dataTransfer, { kind: 'image', edit: assign }));
    },
  };
}
