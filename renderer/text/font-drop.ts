import type { Id } from '#shared/document/document.ts';
import type { Assignment } from '../actions/assets.ts';
import { selectedNodeIds } from '../actions/selection.ts';
import { textsAmong, withFont } from '../actions/texts.ts';
import { edit } from '../store/editor.ts';
import { cargoOf, carries } from '../ui/drag-data.ts';
import { currentViewport } from '../viewport/current.ts';
import { pickAt } from '../viewport/picking.ts';
import { pointOf } from '../viewport/pointer.ts';

/** In the viewport, on an outliner's row, or in the inspector. */
function textsUnder(event: DragEvent): Id[] {
  const { target } = event;
  const viewport = currentViewport();
  if (!(target instanceof Element)) return [];
  if (target.closest('.inspector')) return textsAmong(selectedNodeIds());
  if (viewport && target.closest('.viewport-area')) {
    const hits = pickAt(viewport.stage, viewport.picture, pointOf(viewport, event));
    return textsAmong(hits).slice(0, 1);
  }
  return textsAmong([target.closest<HTMLElement>('[data-node]')?.dataset.node ?? '']);
}

/** For files that are dropped on a text. */
export function fontAssignment(event: DragEvent): Assignment | undefined {
  const texts = textsUnder(event);
  return texts.length > 0 ? { kind: 'font', edit: ([font]) => withFont(texts, font) } : undefined;
}

/** Lets a font from Assets be dropped on a text, until `signal` aborts. */
export function followFontDrags(signal: AbortSignal): void {
  const follow = (event: DragEvent) => {
    const { dataTransfer } = event;
    const texts = dataTransfer && carries({ dataTransfer }, 'font') ? textsUnder(event) : [];
    if (!dataTransfer || texts.length === 0) return;
    event.preventDefault();
    if (event.type === 'drop')
      edit('Change Font', withFont(texts, cargoOf({ dataTransfer }, 'font')));
  };
  window.addEventListener('dragover', follow, { signal });
  window.addEventListener('drop', follow, { signal });
}
