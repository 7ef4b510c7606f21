import { FOG } from '../../formats/gpu/fog-glsl.ts';
import type { MaterialData, ShaderData, Source } from '../../formats/package/scene-data.ts';
import { combiners } from './combiner.ts';
import { assemble, NOTHING, TO_8_BITS, type Piece } from '../../formats/gpu/glsl.ts';
import { lightingFragment } from './lighting.ts';
import { alphaTest, OUTPUT } from './output.ts';
import { EYE_NORMAL, surfaceFragment, surfaceVertex } from './surface.ts';
import { needsNormal, textureFragment, textureVertex } from './texturing.ts';

/** What a shader is made from. Its numbers, colours, tables and filters play no part. */
export type MaterialStructure = Pick<
  MaterialData,
  'textures' | 'lighting' | 'stages' | 'alphaTest'
>;

const PLACE: Piece = {
  declarations: [
    'uniform mat4 modelViewMatrix;',
    'uniform mat4 projectionMatrix;',
    'in vec3 position;',
    'out vec3 vView;',
  ],
  statements: [
    'vec4 eye = modelViewMatrix * vec4(position, 1.0);',
    'vView = -eye.xyz;',
    'gl_Position = projectionMatrix * eye;',
  ],
};

const VIEW: Piece = { declarations: ['in vec3 vView;'], statements: [] };

const COLOR_VERTEX: Piece = {
  declarations: ['in vec4 color;', 'out vec4 vColor;'],
  statements: ['vColor = color;'],
};

const COLOR_FRAGMENT: Piece = {
  declarations: ['in vec4 vColor;', TO_8_BITS],
  statements: ['vec4 vertexColor = to8Bits(vColor);'],
};

const UNITS = ['texture0', 'texture1', 'texture2'] as const;

const shaders = new Map<string, ShaderData>();

/** The same source is always the same object, so that its materials share one program. */
export function materialShader(structure: MaterialStructure): ShaderData {
  const shader = generate(structure);
  const key = shader.vertex + shader.fragment;
  if (!shaders.has(key)) shaders.set(key, shader);
  return shaders.get(key)!;
}

/** Leaves out whatever no stage reads. */
function generate(structure: MaterialStructure): ShaderData {
  const { lighting, textures } = structure;
  const stages = combiners(structure.stages);
  const reads = new Set(stages.reads);
  const lit = lighting.enabled && (reads.has('primary') || reads.has('secondary'));
  if (lit && lighting.bump !== 'none') reads.add(UNITS[lighting.bumpUnit]!);

  const units = [...textures.entries()].filter(([unit]) => reads.has(UNITS[unit]!));
  const absent: Source[] = UNITS.slice(textures.length);
  if (!lit) absent.push('primary', 'secondary');
  const zeros = absent.map((source) => reads.has(source) && `vec4 ${source} = vec4(0.0);`);
  const colored = reads.has('vertexColor');
  return {
    vertex: assemble(
      PLACE,
      colored ? COLOR_VERTEX : NOTHING,
      lit || units.some(([, binding]) => needsNormal(binding)) ? EYE_NORMAL : NOTHING,
      lit ? surfaceVertex(lighting) : NOTHING,
      ...units.map(([unit, binding]) => textureVertex(binding, unit)),
    ),
    fragment: assemble(
      VIEW,
      { declarations: [], statements: zeros },
      colored ? COLOR_FRAGMENT : NOTHING,
      ...units.map(([unit, binding]) => textureFragment(binding, unit)),
      ...(lit ? [surfaceFragment(lighting), lightingFragment(lighting)] : []),
      stages,
      alphaTest(structure.alphaTest),
      FOG,
      OUTPUT,
    ),
  };
}
