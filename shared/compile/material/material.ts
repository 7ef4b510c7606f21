import { hexToRgb, hexToRgba } from '../../document/color.ts';
import { createMaterial, type Material } from '../../document/document.ts';
import type { Pipeline } from '../../document/material/pipeline.ts';
import { slotOf, type TextureSlot } from '../../document/schema/material/slots.ts';
import type { MaterialData, Rgb, TextureBinding } from '../../formats/package/scene-data.ts';
import { float, floats } from '../floats.ts';
import type { Resources } from '../resources.ts';
import { materialShader } from '../shaders/material-shader.ts';
import { compileDrawState } from './draw-state.ts';
import { compileLighting } from './lighting.ts';
import { compileStages } from './stages.ts';

/** For whatever has no material, or one that is gone. */
export const PLAIN_MATERIAL = createMaterial('Plain white');

export function ambientOf({ ambient, diffuse, tintAmbient }: Material): Rgb {
  return tintAmbient ? multiply(hexToRgb(ambient), hexToRgb(diffuse)) : hexToRgb(ambient);
}

const prepared = new WeakMap<Pipeline, ReturnType<typeof prepare>>();

export function compileMaterial(pipeline: Pipeline, resources: Resources): MaterialData {
  const { state, shader, tables } = prepared.get(pipeline) ?? prepare(pipeline);
  prepared.set(pipeline, { state, shader, tables });
  const { values, bound } = pipeline;
  const { lighting, textures } = state;
  return {
    ...state,
    shader: resources.shader(shader),
    textures: textures.map((binding, unit) => ({
      ...binding,
      texture: resources.texture(values[`${bound[unit]!}.texture`]),
    })),
    lighting: {
      ...lighting,
      lookups: lighting.lookups.map((each) => ({
        ...each,
        table: resources.table(tables[each.table]!),
      })),
    },
  };
}

/** All that does not depend on the rest of the scene. */
function prepare(pipeline: Pipeline) {
  const { values, bound } = pipeline;
  const { lighting, tables } = compileLighting(pipeline);
  const state: Omit<MaterialData, 'shader'> = {
    name: values.name,
    emission: hexToRgb(values.emission),
    ambient: ambientOf(values),
    diffuse: hexToRgb(values.diffuse),
    specular: hexToRgb(values.specular),
    specular2: hexToRgb(values.specular2),
    shininess: float(values.shininess),
    alpha: float(values.alpha),
    textures: bound.map((slot, unit) => compileBinding(slotOf(values, slot), unit)),
    lighting,
    stages: compileStages(pipeline),
    buffer: hexToRgba(values.buffer, values.bufferAlpha),
    fogged: values.fogged,
    ...compileDrawState(values),
  };
  return { state, shader: materialShader(state), tables };
}

function compileBinding(slot: TextureSlot, texture: number): TextureBinding {
  const { mapping, filter, minFilter, mipFilter } = slot;
  const isCube = mapping === 'cube';
  return {
    texture,
    mapping,
    offset: floats(slot.offset),
    rotation: float(slot.rotation),
    scale: floats(slot.scale),
    wrapU: isCube ? 'clamp' : slot.wrapU,
    wrapV: isCube ? 'clamp' : slot.wrapV,
    border: hexToRgba(slot.border, slot.borderAlpha),
    filter,
    minFilter: minFilter === 'same' ? filter : minFilter,
    mipFilter,
    mipBias: float(Math.round(slot.mipBias * 256) / 256),
  };
}

function multiply(a: Rgb, b: Rgb): Rgb {
  const channel = (index: 0 | 1 | 2) => Math.round((a[index] * b[index]) / 255);
  return [channel(0), channel(1), channel(2)];
}
