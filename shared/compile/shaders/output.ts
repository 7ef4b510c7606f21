import type { Comparison } from '../../formats/package/scene-data.ts';
import { NOTHING, type Piece } from '../../formats/gpu/glsl.ts';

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

/** Without blending, any alpha but 1 would let the page show through the canvas. */
export const OUTPUT: Piece = {
  declarations: ['uniform bool blended;', 'uniform vec3 sourceWeight;', 'out vec4 fragColor;'],
  statements: ['fragColor = vec4(result.rgb * sourceWeight, blended ? result.a : 1.0);'],
};
