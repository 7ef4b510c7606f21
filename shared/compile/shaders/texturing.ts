import type { Mapping, TextureBinding } from '../../formats/package/scene-data.ts';
import { TO_8_BITS, type Piece } from '../../formats/gpu/glsl.ts';

/**
 * WebGL has no border colour. A texel that is clamped to the edge stands for every tap outside, so
 * the border takes those taps' share. `filters` is whether magnifying, shrinking and the step
 * between levels are linear, and then the last level.
 */
const INSIDE_SHARE = `float insideAt(vec2 coord, vec2 size, bool linear, vec2 bordered) {
  vec2 share = linear
    ? clamp(min(coord, 1.0 - coord) * size + 0.5, 0.0, 1.0)
    : step(0.0, coord) - step(1.0, coord);
  share = max(share, 1.0 - bordered);
  return share.x * share.y;
}
float insideShare(vec2 coord, vec2 size, vec4 filters, float bias, vec2 bordered) {
  float shrink = max(length(dFdx(coord) * size), length(dFdy(coord) * size));
  float level = log2(max(shrink, 1e-9)) + bias;
  bool linear = (level > 0.0 ? filters.y : filters.x) > 0.0;
  level = clamp(filters.z > 0.0 ? level : floor(level + 0.5), 0.0, filters.w);
  size /= exp2(floor(level));
  return mix(
    insideAt(coord, size, linear, bordered),
    insideAt(coord, size / 2.0, linear, bordered),
    fract(level));
}`;

export const needsNormal = ({ mapping }: TextureBinding): boolean =>
  mapping === 'sphere' || mapping === 'cube';

const coordType = (mapping: Mapping) =>
  mapping === 'cube' || mapping === 'projection' ? 'vec3' : 'vec2';

function coordinate(mapping: Mapping, matrix: string): string {
  switch (mapping) {
    case 'cube':
      return 'eyeToScene * reflect(eye.xyz, eyeNormal)';
    case 'projection':
      return `${matrix} * vec3((gl_Position.xy + gl_Position.w) * 0.5, gl_Position.w)`;
    case 'sphere':
      return `(${matrix} * vec3(eyeNormal.xy * 0.5 + 0.5, 1.0)).xy`;
    default:
      return `(${matrix} * vec3(${mapping}, 1.0)).xy`;
  }
}

/** Coordinates are worked out for each vertex, as they must be on the device. */
export function textureVertex({ mapping }: TextureBinding, unit: number): Piece {
  return {
    declarations: [
      mapping.startsWith('uv') && `in vec2 ${mapping};`,
      `uniform mat3 ${mapping === 'cube' ? 'eyeToScene' : `textureMatrix${unit}`};`,
      `out ${coordType(mapping)} vCoord${unit};`,
    ],
    statements: [`vCoord${unit} = ${coordinate(mapping, `textureMatrix${unit}`)};`],
  };
}

/** Gives `texture0`, `texture1` or `texture2`. */
export function textureFragment({ mapping, wrapU, wrapV }: TextureBinding, unit: number): Piece {
  const [sampler, bias, varying] = [`textureUnit${unit}`, `textureBias${unit}`, `vCoord${unit}`];
  const coord = mapping === 'projection' ? `${varying}.xy / ${varying}.z` : varying;
  const axes = [wrapU, wrapV].map((wrap) => Number(wrap === 'border' && mapping !== 'cube'));
  const bordered = axes.includes(1);
  const size = `vec2(textureSize(${sampler}, 0))`;
  const inside = `insideShare(${coord}, ${size}, textureFilters${unit}, ${bias}, vec2(${axes.join(', ')}))`;
  const texel = `texture(${sampler}, ${coord}, ${bias})`;
  return {
    declarations: [
      `uniform ${mapping === 'cube' ? 'samplerCube' : 'sampler2D'} ${sampler};`,
      `uniform float ${bias};`,
      bordered && `uniform vec4 textureBorder${unit};\nuniform vec4 textureFilters${unit};`,
      `in ${coordType(mapping)} ${varying};`,
      bordered && INSIDE_SHARE,
      TO_8_BITS,
    ],
    statements: [
      `vec4 texture${unit} = to8Bits(${bordered ? `mix(textureBorder${unit}, ${texel}, ${inside})` : texel});`,
    ],
  };
}
