import { Box3, Matrix4 } from 'three';
import type { PlacedLight } from '../lighting/placed-light.ts';
import type { SceneLighting } from '../lighting/scene-lighting.ts';
import type { MeshPart } from '../mesh.ts';
import type { SceneNode } from '../node.ts';
import { boneMatrix, isRigid, isSkinned, poseRevision } from '../pose/bones.ts';
import { isMirrored, posedBox } from '../pose/posed-box.ts';
import type { DeviceMaterial } from './material-state.ts';
import { MATRIX_TEXELS } from './pose-shader.ts';

const bone = new Matrix4();

/** A part at a node, and what was last worked out about its pose. */
export class PlacedPart {
  readonly node: SceneNode;
  readonly part: MeshPart;
  readonly material: DeviceMaterial;
  readonly rigid: boolean;
  readonly skinned: boolean;
  /** In the scene's space. Empty while it is hidden. */
  readonly box = new Box3();
  mirrored: boolean;
  #revision = -1;
  #lights: PlacedLight[] | undefined;
  /** The lighting's revision when they were chosen. */
  #litAt = -1;

  constructor(node: SceneNode, part: MeshPart, material: DeviceMaterial) {
    this.node = node;
    this.part = part;
    this.material = material;
    this.rigid = isRigid(node, part);
    this.skinned = isSkinned(node, part);
    this.mirrored = !this.skinned && isMirrored(node, part);
  }

  /** What its matrices take. */
  get texels(): number {
    return (this.skinned ? this.part.data.palette.length : 1) * MATRIX_TEXELS;
  }

  /** Its own eight of a crowd of lights. */
  lightsFrom(lighting: SceneLighting): readonly PlacedLight[] {
    if (this.#litAt !== lighting.revision) this.#lights = lighting.choose(this.box, this.#lights);
    this.#litAt = lighting.revision;
    return this.#lights!;
  }

  /** Whether it would look the same under another part's lights. */
  canTake(lights: readonly PlacedLight[], lighting: SceneLighting): boolean {
    if (!this.node.shown) return true;
    const own = this.lightsFrom(lighting);
    for (let i = 0; i < own.length; i++) if (own[i] !== lights[i]) return false;
    return true;
  }

  /** Writes its matrices from a texel on, unless nothing has changed. Returns whether it did. */
  catchUp(poses: Float32Array, first: number): boolean {
    const { node, part } = this;
    const revision = poseRevision(node, part);
    if (revision === this.#revision) return false;
    this.#revision = revision;
    this.#litAt = -1;
    this.mirrored = isMirrored(node, part);
    if (!node.shown) {
      // Zeros fold its triangles into a point, which hides it even in the middle of a batch.
      poses.fill(0, first * 4, (first + this.texels) * 4);
      this.box.makeEmpty();
      return true;
    }
    posedBox(node, part, this.box);
    for (let i = 0; i * MATRIX_TEXELS < this.texels; i++) {
      const matrix = this.skinned ? boneMatrix(node, part, i, bone) : node.worldMatrix;
      writeRows(matrix, poses, (first + i * MATRIX_TEXELS) * 4);
    }
    return true;
  }
}

function writeRows({ elements }: Matrix4, out: Float32Array, at: number): void {
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 4; column++) out[at++] = elements[column * 4 + row]!;
  }
}
