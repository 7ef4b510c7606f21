import { FOG } from '../../formats/gpu/fog-glsl.ts';
import { mainFunction, stageSource } from '../../formats/gpu/glsl.ts';
import type { ShaderData } from '../../formats/package/scene-data.ts';

/**
 * Reads a glyph as if clear texels lay all around its box, so no neighbour bleeds in, whatever the
 * sheet holds. Blending between texels takes 1 / sharpness of a texel, and 0 picks the nearest.
 */
const GLYPH_TEXEL = `vec4 glyphTexel(vec2 at) {
  vec2 seam = floor(at + 0.5);
  at = sharpness > 0.0 ? seam + clamp((at - seam) * sharpness, -0.5, 0.5) : floor(at) + 0.5;
  vec2 inside = clamp(at, vBox.xy + 0.5, vBox.zw - 0.5);
  vec2 cover = max(1.0 - abs(at - inside), 0.0);
  vec2 coord = inside / vec2(textureSize(sheet, 0));
  vec4 texel = textureLod(sheet, vec2(coord.x, 1.0 - coord.y), 0.0);
  return vec4(hasColor ? texel.rgb : vec3(1.0), texel.a * cover.x * cover.y);
}`;

/** The one program of every text. Texels count from a sheet's top left. */
export const TEXT_SHADER: ShaderData = {
  vertex: stageSource(
    'uniform mat4 modelViewMatrix;',
    'uniform mat4 projectionMatrix;',
    'in vec2 position;',
    'in vec2 texel;',
    'in vec4 box;',
    'out vec2 vTexel;',
    'out vec3 vView;',
    'flat out vec4 vBox;',
    mainFunction(
      'vec4 eye = modelViewMatrix * vec4(position, 0.0, 1.0);',
      'vTexel = texel;',
      'vView = -eye.xyz;',
      'vBox = box;',
      'gl_Position = projectionMatrix * eye;',
    ),
  ),
  fragment: stageSource(
    'uniform sampler2D sheet;',
    'uniform bool hasColor;',
    'uniform float sharpness;',
    'uniform vec4 tint;',
    'in vec2 vTexel;',
    'in vec3 vView;',
    'flat in vec4 vBox;',
    'out vec4 fragColor;',
    ...FOG.declarations,
    GLYPH_TEXEL,
    mainFunction(
      'vec4 result = to8Bits(to8Bits(tint) * to8Bits(glyphTexel(vTexel)));',
      ...FOG.statements,
      'fragColor = result;',
    ),
  ),
};
