import { Mesh } from 'three';
import type { Scene } from '../scene.ts';

/** The three.js objects that draw a scene's meshes. */
export const partObjects = ({ root }: Scene): Mesh[] =>
  root.children.filter((child) => child instanceof Mesh);
