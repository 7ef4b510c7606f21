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
  /** The camera being looked through; `null` is the free view. */
  readonly camera: Id | null;
}

export const useView = create<View>(() => ({
  tool: 'translate',
  localAxes: false,
  snapping: false,
  grid: true,
  overlays: true,
  camera: null,
}));

useEditor.subscribe(({ project }) => {
  const { camera } = useView.getState();
  if (camera !== null && project.nodes.get(camera)?.kind !== 'camera')
    useView.setState({ camera: null });
});
