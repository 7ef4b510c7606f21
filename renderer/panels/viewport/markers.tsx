import { createElement } from 'react';
import { Vector2 } from 'three';
import { useEditor } from '../../store/editor.ts';
import { nodeIdsOf } from '../../store/selection.ts';
import { iconOf } from '../../ui/icons.ts';
import { useReadout } from '../../viewport/readout.ts';

export function Markers() {
  const markers = useReadout((readout) => readout.markers);
  const selected = useEditor(({ selection }) => nodeIdsOf(selection));
  return markers
    .filter(({ isBone }) => !isBone)
    .map(({ id, node, at }) => (
      <div
        key={id}
        className="marker"
        data-selected={selected.includes(id)}
        // The gizmo sits on the active node, and must not be covered.
        hidden={id === selected.at(-1) && !node.locked}
        style={{ left: at.x, top: at.y }}
      >
        {createElement(iconOf(node))}
      </div>
    ));
}

export function Marquee() {
  const box = useReadout(({ marquee }) => marquee);
  if (!box) return null;
  const { x: width, y: height } = box.getSize(new Vector2());
  return <div className="marquee" style={{ left: box.min.x, top: box.min.y, width, height }} />;
}
