import type { Vector2 } from 'three';
import { aimCamera } from '#shared/document/edits/camera.ts';
import { transformNodes } from '#shared/document/edits/transform.ts';
import { describe } from '../actions/selection.ts';
import { commit, preview } from '../store/editor.ts';
import { useView, type Tool } from '../store/view.ts';
import type { DragHandlers } from '../ui/drag.ts';
import { cellSizeAt } from './overlay/grid.ts';
import { positionOf } from './stage.ts';
import type { Viewport } from './viewport.ts';

const VERBS: Record<Tool, string> = { translate: 'Move', rotate: 'Rotate', scale: 'Scale' };

/** The rest of a drag that has taken hold of the gizmo. */
export function transforming(
  viewport: Viewport,
  clipPointOf: (event: PointerEvent) => Vector2,
): DragHandlers {
  const { gizmo } = viewport;
  const { targets } = gizmo;
  const { tool, snapping } = useView.getState();
  // A camera with a target keeps facing it as it is moved. The target has a handle of its own.
  const [only = ''] = targets;
  const aimed =
    tool === 'translate' && targets.length === 1 ? viewport.stage.camera(only) : undefined;
  const aimedFrom = aimed && aimed.values.mode !== 'rotate' ? positionOf(aimed.node) : undefined;
  const release = () => {
    gizmo.release();
    viewport.invalidate();
  };
  return {
    move(event) {
      const snaps = snapping !== (event.ctrlKey || event.metaKey);
      gizmo.snapTo(snaps ? cellSizeAt(viewport.viewpoint().distance) / 4 : null);
      const change = gizmo.dragTo(clipPointOf(event));
      preview(
        aimedFrom
          ? aimCamera(only, { position: aimedFrom.clone().applyMatrix4(change) })
          : transformNodes(targets, change),
      );
    },
    end() {
      release();
      commit(`${VERBS[tool]} ${describe(targets)}`);
    },
    click: release,
    cancel() {
      release();
      preview(null);
    },
  };
}
