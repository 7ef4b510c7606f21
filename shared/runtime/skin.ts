import type { SceneNode } from './node.ts';

/** The bones that move a node's mesh. Move one as you would any node. */
export interface SceneSkin {
  /** A joint whose node is gone is `undefined`. */
  readonly joints: readonly (SceneNode | undefined)[];
  /** @internal */
  readonly inverseBinds: Float32Array;
}
