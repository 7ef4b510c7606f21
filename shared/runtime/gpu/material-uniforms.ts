import { MathUtils, Matrix3 } from 'three';
import { colorNamed, litByte, stageConstant } from '../../formats/gpu/light-state.ts';
import type { DeviceLight } from '../../formats/gpu/light-state.ts';
import {
  MAX_LIGHTS,
  type MaterialData,
  type Rgb,
  type SceneData,
  type StageData,
  type TextureBinding,
  type Vec3,
} from '../../formats/package/scene-data.ts';
import type { MaterialValues } from '../material.ts';
import { setUniform, type DeviceMaterial } from './material-state.ts';

export type LiveTransform = Record<'offset' | 'rotation' | 'scale', Float64Array>;

const TERMS = ['diffuse', 'specular0', 'specular1'] as const;

const constant: [number, number, number, number] = [0, 0, 0, 0];

/** Writes what a material's shader reads, in place, as the bytes that the device would hold. */
export class MaterialUniforms {
  readonly #drawn: DeviceMaterial;
  readonly #data: MaterialData;
  readonly #tables: SceneData['tables'];
  readonly #matrices: readonly Matrix3[];
  readonly #constants: Float32Array;
  readonly #buffer = new Float32Array(4);
  readonly #ambient = new Float32Array(3);
  /** For each of `TERMS`, its colour from each light. */
  readonly #terms = TERMS.map(() => new Float32Array(MAX_LIGHTS * 3));

  constructor(drawn: DeviceMaterial, data: MaterialData, { tables, textures }: SceneData) {
    this.#drawn = drawn;
    this.#data = data;
    this.#tables = tables;
    this.#constants = new Float32Array(data.stages.length * 4);
    this.#matrices = data.textures.map((binding, unit) =>
      bindUnit(drawn, unit, binding, textures[binding.texture]!.levels),
    );
    setUniform(drawn, 'stageConstant', this.#constants);
    setUniform(drawn, 'bufferStart', this.#buffer);
    setUniform(drawn, 'globalAmbient', this.#ambient);
    setUniform(drawn, 'lightDiffuse', this.#terms[0]);
    setUniform(drawn, 'lightSpecular0', this.#terms[1]);
    setUniform(drawn, 'lightSpecular1', this.#terms[2]);
  }

  setValues(values: MaterialValues, stages: readonly StageData[]): void {
    for (let stage = 0; stage < stages.length; stage++) {
      stageConstant(values, stages[stage]!, constant);
      for (let c = 0; c < 4; c++) this.#constants[stage * 4 + c] = constant[c]! / 255;
    }
    for (let c = 0; c < 4; c++) this.#buffer[c] = values.buffer[c]! / 255;
    setUniform(this.#drawn, 'alphaReference', Math.round(values.alphaCutoff * 255));

    const { lookups } = this.#data.lighting;
    const changed = values.shininess !== this.#data.shininess;
    for (let row = 0; row < lookups.length; row++) {
      const lookup = lookups[row]!;
      const exponent = changed ? lookup.perShininess * values.shininess : 0;
      const { words } = this.#tables[lookup.table]!;
      this.#drawn.tables(lookups.length).hold(row, lookup, words, exponent);
    }
  }

  setTransform(unit: number, { offset, rotation, scale }: LiveTransform): void {
    const { elements } = this.#matrices[unit]!;
    const cos = Math.cos(rotation[0]! * MathUtils.DEG2RAD);
    const sin = Math.sin(rotation[0]! * MathUtils.DEG2RAD);
    elements[0] = cos * scale[0]!;
    elements[1] = sin * scale[0]!;
    elements[3] = -sin * scale[1]!;
    elements[4] = cos * scale[1]!;
    elements[6] = offset[0]!;
    elements[7] = offset[1]!;
  }

  /** With no `ambient`, the diffuse colour shows in full, as it should with the lights off. */
  setLights(values: MaterialValues, lights: readonly DeviceLight[], ambient: Vec3 | undefined) {
    const { lighting } = this.#data;
    const emission = colorNamed(values, lighting.emission);
    for (let c = 0; c < 3; c++) {
      const surface = ambient ? values.ambient[c]! : values.diffuse[c]!;
      this.#ambient[c] = litByte(surface, ambient ? ambient[c]! : 1, emission[c]) / 255;
    }
    for (let term = 0; term < TERMS.length; term++) {
      const color: Rgb = colorNamed(values, lighting[TERMS[term]!]);
      const out = this.#terms[term]!;
      for (let slot = 0; slot < lights.length; slot++) {
        const shares = term === 0 ? lights[slot]!.diffuse : lights[slot]!.specular;
        for (let c = 0; c < 3; c++) out[slot * 3 + c] = litByte(color[c]!, shares[c]!) / 255;
      }
    }
  }
}

/** Returns the unit's matrix. */
function bindUnit(drawn: DeviceMaterial, unit: number, binding: TextureBinding, levels: number) {
  const { filter, minFilter, mipFilter, mipBias, border } = binding;
  const linear = [filter, minFilter, mipFilter].map((mode) => Number(mode === 'linear'));
  const matrix = new Matrix3();
  setUniform(drawn, `textureMatrix${unit}`, matrix);
  setUniform(drawn, `textureBias${unit}`, mipBias);
  setUniform(drawn, `textureFilters${unit}`, [...linear, levels - 1]);
  setUniform(
    drawn,
    `textureBorder${unit}`,
    border.map((byte) => byte / 255),
  );
  return matrix;
}
