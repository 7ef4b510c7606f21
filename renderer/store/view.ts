import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import type { DrawOptions } from '#shared/runtime/gpu/draw.ts';
import { useEditor } from './editor.ts';

export type Tool = 'translate' | 'rotate' | 'scale';
/** `color` is the picture that ships. `depth` is white at the near plane and black at the far one. */
export type Shading = NonNullable<DrawOptions['show']>;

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
  readonly shading: Shading;
  /** Whether the scene's own lights, and its fog, are shown. */
  readonly lights: boolean;
  readonly fog: boolean;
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
  shading: 'color',
  lights: true,
  fog: true,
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
