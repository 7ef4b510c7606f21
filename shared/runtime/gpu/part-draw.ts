import {
  Box3,
  Matrix4,
  Mesh,
  Ray,
  Sphere,
  type BufferGeometry,
  type InstancedBufferGeometry,
  type Intersection,
  type Raycaster,
} from 'three';
import { castRay } from '../pose/cast-ray.ts';
import { canBatch, type Batch } from './batching.ts';
import { BoxList } from './box-list.ts';
import type { FloatTexture } from './float-texture.ts';
import { setUniform, type DeviceMaterial } from './material-state.ts';
import type { MorphTexture } from './morph-texture.ts';
import type { PlacedPart } from './placed-part.ts';
import { DrawInputs, LOOKUP, MATRIX_TEXELS } from './pose-shader.ts';

const inverse = new Matrix4();
const ray = new Ray();

/** How much of the pose texture a batch takes. */
export const texelsOf = ({ members }: Batch): number =>
  members.length * members[0]!.texels + members[0]!.part.morphCount;

/** Where each merged part's indices start, and then where the last one's end. */
function indexStarts(members: readonly PlacedPart[]): number[] {
  let end = 0;
  return [0, ...members.map(({ part }) => (end += part.data.indices.length))];
}

/**
 * One draw call. Its vertices are placed by the pose texture, so its own matrix only mirrors it,
 * which is how three.js is told to swap front and back. The shader undoes that.
 */
export class PartDraw extends Mesh<BufferGeometry, DeviceMaterial> {
  /** three.js culls and sorts by the sphere, and measures by the box. */
  readonly boundingSphere = new Sphere();
  readonly boundingBox = new Box3();
  override matrixAutoUpdate = false;

  readonly #inputs = new DrawInputs(this);
  readonly #memberBoxes = new BoxList();
  #batch: Batch = { kind: 'single', members: [] };
  #first = 0;
  #indexStarts: readonly number[] | undefined;
  #morphs: MorphTexture | undefined;

  get members(): readonly PlacedPart[] {
    return this.#batch.members;
  }

  /** `first` is where its share of the pose texture starts. */
  assign(batch: Batch, first: number, morphs: MorphTexture | undefined): void {
    this.#batch = batch;
    this.#first = first;
    this.#indexStarts = undefined;
    this.#morphs = morphs;
    this.material = batch.members[0]!.material;
    this.#inputs.setMorphs(0, 0, 0);
  }

  /** Follows whatever has moved. Returns false if a member no longer belongs in its batch. */
  catchUp(poses: FloatTexture): boolean {
    const { kind, members } = this.#batch;
    let moved = false;
    for (let i = 0; i < members.length; i++) {
      const member = members[i]!;
      const { mirrored } = member;
      if (!member.catchUp(poses.values, this.#first + i * MATRIX_TEXELS)) continue;
      if (kind !== 'single' && (member.mirrored !== mirrored || !canBatch(member))) return false;
      this.#memberBoxes.set(i, member.box);
      moved = true;
    }
    if (!moved) return true;
    poses.needsUpdate = true;
    this.#follow(members[0]!);
    this.#weighMorphs(members[0]!, poses.values);
    return true;
  }

  /** Call it just before the draw. */
  bindMorphs(): void {
    if (!this.#morphs) return;
    setUniform(this.material, 'morphs', this.#morphs);
    this.material.uniformsNeedUpdate = true;
  }

  /** Draws only the members from `first` up to `end`, until it is asked for all of them again. */
  limitTo(first: number, end: number): void {
    const { kind, members } = this.#batch;
    if (kind === 'instanced') {
      this.#inputs.setFirstMatrix(this.#first + first * MATRIX_TEXELS);
      (this.geometry as InstancedBufferGeometry).instanceCount = end - first;
    } else if (kind === 'merged') {
      const starts = (this.#indexStarts ??= indexStarts(members));
      this.geometry.setDrawRange(starts[first]!, starts[end]! - starts[first]!);
    }
  }

  unbindMorphs(): void {
    // Left bound, a texture that has been freed would be uploaded again.
    if (this.#morphs) setUniform(this.material, 'morphs', null);
  }

  /** Gives the nearest point of each part that is hit. */
  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    const { matrixWorld } = this.parent ?? this;
    ray.copy(raycaster.ray).applyMatrix4(inverse.copy(matrixWorld).invert());
    for (const { node, part } of this.#batch.members) {
      const point = node.shown && castRay(ray, node, part)?.applyMatrix4(matrixWorld);
      if (!point) continue;
      const distance = point.distanceTo(raycaster.ray.origin);
      if (distance < raycaster.near || distance > raycaster.far) continue;
      hits.push({ distance, point, object: this });
    }
  }

  #follow({ node, part, rigid, skinned, mirrored }: PlacedPart): void {
    const { kind, members } = this.#batch;
    const { boundingBox: box, boundingSphere: sphere } = this;
    const swapsFaces = kind === 'single' && mirrored;
    const lookup = skinned ? 'skinned' : kind === 'merged' ? 'merged' : 'instance';
    this.#inputs.setMatrices(this.#first, LOOKUP[lookup], swapsFaces);
    this.matrix.makeScale(swapsFaces ? -1 : 1, 1, 1);
    this.matrixWorldNeedsUpdate = true;

    this.#memberBoxes.union(members.length, box);
    this.visible = !box.isEmpty();
    box.getBoundingSphere(sphere);
    if (kind === 'single') this.geometry = part.geometry;
    // The same point without the box's rounding, so that parts that share a centre tie in depth.
    if (kind === 'single' && rigid)
      part.box.getCenter(sphere.center).applyMatrix4(node.worldMatrix);
    if (!swapsFaces) return;
    box.applyMatrix4(this.matrix);
    sphere.center.x *= -1;
  }

  /** Lists only the targets that have a weight, so that the others cost nothing. */
  #weighMorphs({ node, part, texels }: PlacedPart, poses: Float32Array): void {
    if (!this.#morphs) return;
    const first = this.#first + texels;
    let count = 0;
    for (let target = 0; target < part.morphCount; target++) {
      const weight = node.morphWeights[target]!;
      if (weight === 0) continue;
      const at = (first + count++) * 4;
      poses[at] = this.#morphs.layers[target * 2]!;
      poses[at + 1] = this.#morphs.layers[target * 2 + 1]!;
      poses[at + 2] = weight;
    }
    this.#inputs.setMorphs(first, count, part.vertexCount);
  }
}
