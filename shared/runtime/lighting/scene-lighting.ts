import type { Box3, Matrix4 } from 'three';
import type { DeviceLights } from '../../formats/gpu/light-state.ts';
import { MAX_LIGHTS, type Rgb } from '../../formats/package/scene-data.ts';
import type { SceneLight } from '../light.ts';
import { DEFAULT_LIGHTS, NO_LIGHTS, type EyeLight } from './eye-light.ts';
import { PlacedLight } from './placed-light.ts';

/** A scene's lights as the device would be given them. It needs no GPU. */
export class SceneLighting {
  readonly all: readonly PlacedLight[];
  /** In the scene's order, without the ambient ones. */
  readonly shown: PlacedLight[] = [];
  /** The scene's ambient colour with its ambient lights, where 1 is white. */
  readonly ambient: [number, number, number] = [0, 0, 0];
  /** Grows whenever a choice of lights may have changed. */
  revision = 0;
  /** Grows whenever `ambient` or the colours of `shown` may have changed. Moving a light leaves it. */
  colorRevision = 0;

  /** The sum of the lights' revisions, and the ambient colour, at the last `colorRevision`. */
  #valueRevisions = 0;
  readonly #lastAmbient = [0, 0, 0];
  /** For each of `shown`, while choosing. */
  readonly #strengths: Float64Array;
  readonly #distances: Float64Array;

  constructor(lights: readonly SceneLight[]) {
    this.all = lights.map((light, index) => new PlacedLight(light, index));
    this.#strengths = new Float64Array(lights.length);
    this.#distances = new Float64Array(lights.length);
  }

  /** Whether each part must choose among the lights. */
  get crowded(): boolean {
    return this.shown.length > MAX_LIGHTS;
  }

  /** What lights every part, unless it is `crowded`. */
  get common(): readonly EyeLight[] {
    if (this.all.length === 0) return DEFAULT_LIGHTS;
    return this.shown.length === 0 ? NO_LIGHTS : this.shown;
  }

  catchUp(sceneAmbient: Rgb): void {
    const { ambient, shown } = this;
    let count = 0;
    let valueRevisions = 0;
    let recolored = false;
    for (let c = 0; c < 3; c++) ambient[c] = sceneAmbient[c]! / 255;
    for (let i = 0; i < this.all.length; i++) {
      const light = this.all[i]!;
      if (light.catchUp()) this.revision++;
      valueRevisions += light.source.revision;
      if (!light.source.node.shown) continue;
      const { type, color, intensity } = light.source.live;
      if (type === 'ambient') {
        for (let c = 0; c < 3; c++) ambient[c]! += (color[c]! * intensity) / 255;
      } else {
        recolored ||= shown[count] !== light;
        shown[count++] = light;
      }
    }
    recolored ||= count !== shown.length || valueRevisions !== this.#valueRevisions;
    shown.length = count;
    this.#valueRevisions = valueRevisions;
    for (let c = 0; c < 3; c++) {
      recolored ||= ambient[c] !== this.#lastAmbient[c];
      this.#lastAmbient[c] = ambient[c]!;
    }
    if (recolored) this.colorRevision++;
  }

  /** `view` takes the scene's space to eye space, and may scale it. */
  seeThrough(view: Matrix4): void {
    for (let i = 0; i < this.shown.length; i++) this.shown[i]!.seeThrough(view);
  }

  /**
   * Of more than eight lights, the eight that are strongest at a box, in the scene's order. Of equal
   * ones the nearer wins, and then the earlier.
   */
  choose(box: Box3, chosen: PlacedLight[] = []): PlacedLight[] {
    const { shown } = this;
    const strengths = this.#strengths;
    const distances = this.#distances;
    for (let i = 0; i < shown.length; i++) {
      strengths[i] = shown[i]!.strengthAt(box) || 0;
      // Lights that give nothing are all equal, so that neighbours agree and stay in one call.
      distances[i] = strengths[i]! > 0 ? shown[i]!.distanceTo(box) : 0;
    }
    const TAKEN = -Infinity;
    for (let round = 0; round < MAX_LIGHTS; round++) {
      let best = 0;
      for (let i = 1; i < shown.length; i++) {
        const lead = strengths[i]! - strengths[best]!;
        if (lead > 0 || (lead === 0 && distances[i]! < distances[best]!)) best = i;
      }
      strengths[best] = TAKEN;
    }
    for (let i = 0, count = 0; i < shown.length; i++) {
      if (strengths[i] === TAKEN) chosen[count++] = shown[i]!;
    }
    return chosen;
  }

  /** A copy of what lights a box, as last seen. */
  snapshot(box: Box3): DeviceLights {
    const lights = this.crowded ? this.choose(box) : this.common;
    return { ambient: [...this.ambient], lights: lights.map((light) => light.snapshot()) };
  }
}
