import { MathUtils, Sphere, Vector3, type Box3, type Matrix4 } from 'three';
import { asFloat } from '../../formats/gpu/floats.ts';
import { distanceTable, falloffAt, spotTable, TABLE_ENTRIES } from '../../formats/gpu/tables.ts';
import type { SceneLight } from '../light.ts';
import { meanScale } from '../matrix-math.ts';
import { EyeLight } from './eye-light.ts';

const eyePosition = new Vector3();
const eyeBack = new Vector3();
const toLight = new Vector3();
const sphere = new Sphere();

/** One of a scene's lights, with its tables baked and its place in the scene's space. */
export class PlacedLight extends EyeLight {
  readonly source: SceneLight;
  /** Grows whenever a table is baked. */
  tableRevision = 0;

  readonly #place = new Vector3();
  readonly #back = new Vector3();
  /** Of colour × intensity as the eye weighs it, or 0 if it feeds no term. */
  #brightness = 0;
  #nodeRevision = -1;
  #valueRevision = -1;
  readonly #baked = { innerAngle: NaN, outerAngle: NaN, falloff: '', gain: NaN };

  constructor(source: SceneLight, index: number) {
    super(index);
    this.source = source;
  }

  /** Returns whether anything has changed. */
  catchUp(): boolean {
    const { node, revision } = this.source;
    if (node.revision === this.#nodeRevision && revision === this.#valueRevision) return false;
    if (revision !== this.#valueRevision) this.#takeValues();
    this.#nodeRevision = node.revision;
    this.#valueRevision = revision;
    this.#place.setFromMatrixPosition(node.worldMatrix);
    this.#back.setFromMatrixColumn(node.worldMatrix, 2).normalize();
    // A scale of zero leaves a light no direction of its own.
    if (this.#back.lengthSq() === 0) this.#back.set(0, 0, 1);
    return true;
  }

  /** `view` takes the scene's space to eye space, and may scale it. */
  seeThrough(view: Matrix4): void {
    eyeBack.copy(this.#back).transformDirection(view);
    eyePosition.copy(this.#place).applyMatrix4(view);
    this.setPose(this.directional ? eyeBack : eyePosition, eyeBack);
    if (!this.distance) return;
    this.distance.scale = asFloat(1 / (this.source.live.range * meanScale(view)), 20);
  }

  distanceTo(box: Box3): number {
    return this.directional ? 0 : box.distanceToPoint(this.#place);
  }

  /** How bright it is at the nearest point of a box, and 0 if it cannot reach the box. */
  strengthAt(box: Box3): number {
    const { range, falloff } = this.source.live;
    if (this.spot && !this.#coneMeets(box)) return 0;
    if (!this.distance) return this.#brightness;
    return this.#brightness * falloffAt(falloff, Math.min(this.distanceTo(box) / range, 1));
  }

  #coneMeets(box: Box3): boolean {
    const { center, radius } = box.getBoundingSphere(sphere);
    const distance = toLight.subVectors(this.#place, center).length();
    if (distance <= radius) return true;
    const offAxis = toLight.angleTo(this.#back) - Math.asin(radius / distance);
    return offAxis < MathUtils.degToRad(this.source.live.outerAngle);
  }

  #takeValues(): void {
    const { type, color, intensity, diffuse, specular, range } = this.source.live;
    const share = intensity / 255;
    this.directional = type === 'directional';
    const fades = (type === 'point' || type === 'spot') && range > 0;
    const gain = fades ? Math.max(Math.max(color[0], color[1], color[2]) * share, 1) : 1;
    for (let c = 0; c < 3; c++) {
      this.diffuse[c] = diffuse ? (color[c]! * share) / gain : 0;
      this.specular[c] = specular ? (color[c]! * share) / gain : 0;
    }
    const luma = 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2];
    this.#brightness = diffuse || specular ? luma * share : 0;

    if (type === 'spot') this.#bakeSpot();
    else this.spot = undefined;
    if (fades) this.#bakeDistance(gain);
    else this.distance = undefined;
  }

  #bakeSpot(): void {
    const { innerAngle, outerAngle } = this.source.live;
    const baked = this.#baked;
    if (this.spot && baked.innerAngle === innerAngle && baked.outerAngle === outerAngle) return;
    baked.innerAngle = innerAngle;
    baked.outerAngle = outerAngle;
    this.spot = spotTable(innerAngle, outerAngle, this.spot);
    this.tableRevision++;
  }

  #bakeDistance(gain: number): void {
    const { falloff } = this.source.live;
    const baked = this.#baked;
    if (this.distance && baked.falloff === falloff && baked.gain === gain) return;
    baked.falloff = falloff;
    baked.gain = gain;
    this.distance ??= { table: new Uint32Array(TABLE_ENTRIES), scale: 0 };
    distanceTable(falloff, gain, this.distance.table);
    this.tableRevision++;
  }
}
