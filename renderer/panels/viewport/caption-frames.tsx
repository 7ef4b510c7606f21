import type { KeyboardEvent, PointerEvent } from 'react';
import { Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { commit, edit, preview, useEditor } from '../../store/editor.ts';
import { nodeIdsOf } from '../../store/selection.ts';
import { useView } from '../../store/view.ts';
import { startDrag } from '../../ui/drag.ts';
import { currentViewport } from '../../viewport/current.ts';
import { useReadout } from '../../viewport/readout.ts';
import { NUDGES } from './handles.tsx';

/** By whole pixels of the device. */
const moved =
  (ids: readonly Id[], dx: number, dy: number): Edit =>
  (draft, project) => {
    const edits = ids.flatMap((id) => {
      const text = project.nodes.get(id);
      if (text?.kind !== 'text' || currentViewport()?.stage.isLocked(id)) return [];
      const [x, y] = text.offset;
      return setValues(id, { offset: [Math.round(x + dx), Math.round(y + dy)] });
    });
    allOf(edits)(draft, project);
  };

/** A frame around each selected screen text, by which they are dragged. */
export function CaptionFrames() {
  const selected = useEditor(({ selection }) => nodeIdsOf(selection));
  const overlays = useView((view) => view.overlays);
  const captions = useReadout((readout) => readout.captions).filter(({ id }) =>
    selected.includes(id),
  );
  const ids = captions.map(({ id }) => id);

  const drag = (press: PointerEvent<HTMLElement>, zoom: number) =>
    startDrag(press, {
      move: (_, dx, dy) => preview(moved(ids, dx / zoom, dy / zoom)),
      end: () => commit('Move Text'),
      cancel: () => preview(null),
    });
  const nudge = ({ key, shiftKey }: KeyboardEvent) => {
    const [direction, pixels] = [NUDGES[key], shiftKey ? 10 : 1];
    if (direction) edit('Move Text', moved(ids, direction[0] * pixels, direction[1] * pixels));
  };

  if (!overlays) return null;
  return captions.map(({ id, box, zoom }) => {
    const { x: width, y: height } = box.getSize(new Vector2());
    return (
      <button
        key={id}
        type="button"
        className="caption-frame"
        aria-label="Move text"
        style={{ left: box.min.x, top: box.min.y, width, height }}
        onPointerDown={(press) => press.button === 0 && drag(press, zoom)}
        onKeyDown={nudge}
      />
    );
  });
}
