import { FOG_ENTRIES } from '../../formats/gpu/fog.ts';
import type { Comparison } from '../../formats/package/scene-data.ts';
import { block, LOOK_UP, NOTHING, SCENE_TABLES, TO_8_BITS, type Piece } from './glsl.ts';

const PASSES: Readonly<Record<Exclude<Comparison, 'always' | 'never'>, string>> = {
  equal: '==',
  notEqual: '!=',
  less: '<',
  lessOrEqual: '<=',
  greater: '>',
  greaterOrEqual: '>=',
};

export function alphaTest(comparison: Comparison): Piece {
  if (comparison === 'always') return NOTHING;
  if (comparison === 'never') return { declarations: [], statements: ['discard;'] };
  const passes = `floor(result.a * 255.0 + 0.5) ${PASSES[comparison]} alphaReference`;
  return {
    declarations: ['uniform float alphaReference;'],
    statements: [`if (!(${passes})) discard;`],
  };
}

/**
 * In every shader, so that turning fog on compiles nothing. Depth comes from distance and not from
 * the buffer, so that any camera can show the fog that the scene's own would.
 */
export const FOG: Piece = {
  declarations: [
    'uniform bool fogged;',
    'uniform vec3 fogColor;',
    'uniform vec3 fogDepth;',
    SCENE_TABLES,
    LOOK_UP,
    TO_8_BITS,
  ],
  statements: [
    block(
      'if (fogged)',
      'float depth = clamp(dot(fogDepth, vec3(1.0, vView.z, 1.0 / max(vView.z, 1e-20))), 0.0, 1.0);',
      `float clear = lookUp(sceneTables, 0, depth * ${FOG_ENTRIES}.0, 0.0, ${FOG_ENTRIES - 1}.0);`,
      'result = to8Bits(vec4(mix(fogColor, result.rgb, clamp(clear, 0.0, 1.0)), result.a));',
    ),
  ],
};

/** Without blending, any alpha but 1 would let the page show through the canvas. */
export const OUTPUT: Piece = {
  declarations: ['uniform bool blended;', 'uniform vec3 sourceWeight;', 'out vec4 fragColor;'],
  statements: ['fragColor = vec4(result.rgb * sourceWeight, blended ? result.a : 1.0);'],
};
