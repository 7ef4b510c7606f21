import { FOG_ENTRIES } from './fog.ts';
import { block, LOOK_UP, SCENE_TABLES, TO_8_BITS, type Piece } from './glsl.ts';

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
