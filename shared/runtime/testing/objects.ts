import { Mesh } from 'three';
import type { Scene } from '../scene.ts';

/** The three.js objects that draw a scene's meshes, as a renderer would find them. */
export function partObjects({ root }: Scene): Mesh[] {
  root.updateMatrixWorld();
  return root.children.filter((child) => child instanceof Mesh);
}
