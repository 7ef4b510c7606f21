import { Matrix3, Vector3, type Matrix4, type WebGLRenderer } from 'three';
import {
  FOG_ENTRIES,
  fogTable,
  isHyperbolic,
  nearDepth,
  type DepthLens,
} from '../../formats/gpu/fog.ts';
import { MAX_LIGHTS, type SceneSettings } from '../../formats/package/scene-data.ts';
import type { EyeLight } from '../lighting/eye-light.ts';
import type { PlacedLight } from '../lighting/placed-light.ts';
import { meanScale } from '../matrix-math.ts';
import type { DeviceMaterial } from './material-state.ts';
import { ProgramUploads } from './program-uploads.ts';
import { TableTexture } from './table-texture.ts';

const LIGHTS_AT_A_TIME = 4;
const FOG_ROW = 0;
/** Its distance table is in the next. */
const spotRow = ({ index }: EyeLight) => 1 + index * 2;

const fogWords = new Uint32Array(FOG_ENTRIES);

/** What all of a scene's materials share: where the lights are, their tables, and the fog. */
export class SceneUniforms {
  readonly uniforms = {
    sceneTables: { value: new TableTexture(1) },
    eyeToScene: { value: new Matrix3() },
    fogColor: { value: new Vector3() },
    fogDepth: { value: new Vector3() },
    lightCount: { value: 0 },
    lightPosition: { value: new Float32Array(MAX_LIGHTS * 4), needsUpdate: true },
    lightSpot: { value: new Float32Array(MAX_LIGHTS * 4), needsUpdate: true },
    lightReach: { value: new Float32Array(MAX_LIGHTS * 2), needsUpdate: true },
  };

  readonly #lightUploads = new ProgramUploads();
  /** What the texture holds: each light's `tableRevision`, and the fog's words. */
  #tableRevisions: number[] = [];
  readonly #fogWords = new Uint32Array(FOG_ENTRIES);

  /** Makes room for another list of lights. */
  reset(lightCount: number): void {
    const { sceneTables } = this.uniforms;
    // With room to spare, adding a light seldom makes a new texture.
    const rows = 1 + Math.ceil(lightCount / LIGHTS_AT_A_TIME) * LIGHTS_AT_A_TIME * 2;
    this.#tableRevisions = Array<number>(lightCount).fill(0);
    if (sceneTables.value.rows >= rows) return;
    sceneTables.value.dispose();
    sceneTables.value = new TableTexture(rows);
    this.#fogWords.fill(0);
  }

  release(): void {
    this.uniforms.sceneTables.value.dispose();
  }

  /** `view` takes the scene's space to eye space. */
  setView(view: Matrix4): void {
    this.uniforms.eyeToScene.value.setFromMatrix4(view).invert();
  }

  holdTables(lights: readonly PlacedLight[]): void {
    const tables = this.uniforms.sceneTables.value;
    for (let i = 0; i < lights.length; i++) {
      const light = lights[i]!;
      if (this.#tableRevisions[light.index] === light.tableRevision) continue;
      this.#tableRevisions[light.index] = light.tableRevision;
      if (light.spot) tables.setLighting(spotRow(light), light.spot);
      if (light.distance) tables.setLighting(spotRow(light) + 1, light.distance.table);
    }
  }

  setLights(lights: readonly EyeLight[]): void {
    const { lightCount, lightPosition, lightSpot, lightReach } = this.uniforms;
    this.#lightUploads.forget();
    lightCount.value = lights.length;
    for (let slot = 0; slot < lights.length; slot++) {
      const light = lights[slot]!;
      lightPosition.value.set(light.position, slot * 4);
      lightPosition.value[slot * 4 + 3] = light.directional ? 0 : 1;
      lightSpot.value.set(light.spotVector, slot * 4);
      lightSpot.value[slot * 4 + 3] = light.spot ? spotRow(light) : 0;
      lightReach.value[slot * 2] = light.distance?.scale ?? 0;
      lightReach.value[slot * 2 + 1] = light.distance ? spotRow(light) + 1 : 0;
    }
  }

  /** Call it just before a lit draw. three.js would upload these arrays again for each material. */
  offerLights(renderer: WebGLRenderer, material: DeviceMaterial): void {
    const { lightPosition, lightSpot, lightReach } = this.uniforms;
    const lacking = this.#lightUploads.claim(renderer, material.shader);
    lightPosition.needsUpdate = lightSpot.needsUpdate = lightReach.needsUpdate = lacking;
  }

  /** Fog as `lens` would index it, at distances that are measured in eye space. */
  setFog(settings: SceneSettings, lens: DepthLens, view: Matrix4): void {
    const { sceneTables, fogColor, fogDepth } = this.uniforms;
    const { near, far } = lens;
    const scale = meanScale(view);
    fogColor.value.fromArray(settings.fogColor).divideScalar(255);
    if (isHyperbolic(lens)) fogDepth.value.set(-near, 0, near * far * scale);
    else fogDepth.value.set(far, -1 / scale, 0).multiplyScalar(nearDepth(lens));
    fogDepth.value.divideScalar(far - near);

    fogTable(settings, lens, fogWords);
    let same = 0;
    while (same < FOG_ENTRIES && fogWords[same] === this.#fogWords[same]) same++;
    if (same === FOG_ENTRIES) return;
    this.#fogWords.set(fogWords);
    sceneTables.value.setFog(FOG_ROW, fogWords);
  }
}
