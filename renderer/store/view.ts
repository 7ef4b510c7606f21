import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import { useEditor } from './editor.ts';

export type Tool = 'translate' | 'rotate' | 'scale';

/** How the viewport is set up. None of it is saved or exported. */
export interface View {
  readonly tool: Tool;
  readonly localAxes: boolean;
  readonly snapping: boolean;
  readonly grid: boolean;
  /** Everything that the editor draws over the scene: grid, outlines, markers and gizmo. */
  readonly overlays: boolean;
  readonly motionPaths: boolean;
  readonly bones: boolean;
  /** The camera being looked through; `null` is the free view. */
  readonly camera: Id | null;
  /** Whether `camera` is kept to the one that the timeline has cut to. */
  readonly followsCuts: boolean;
  /** Whether moving the view moves that camera, rather than leaving it. */
  readonly piloting: boolean;
  /** Shows the depth buffer: white at the near plane and black at the far one. */
  readonly depth: boolean;
  /** What the next click in the viewport chooses a place for, in place of selecting. */
  readonly asking: { readonly camera: Id; readonly for: 'target' | 'depthLevel' } | null;
}

export const useView = create<View>(() => ({
  tool: 'translate',
  localAxes: false,
  snapping: false,
  grid: true,
  overlays: true,
  motionPaths: true,
  bones: true,
  camera: null,
  followsCuts: false,
  piloting: false,
  depth: false,
  asking: null,
}));

useEditor.subscribe(({ project, selection, generation }, before) => {
  if (generation !== before.generation) useView.setState({ followsCuts: false });
  const { camera, asking } = useView.getState();
  if (camera !== null && project.nodes.get(camera)?.kind !== 'camera') {
    useView.setState({ camera: null, piloting: false });
  }
  if (asking && selection !== before.selection) useView.setState({ asking: null });
});
