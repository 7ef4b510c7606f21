import type { ShaderData } from '../../formats/package/scene-data.ts';
import { combinerStatements } from './combiner.ts';
import { mainFunction, stageSource, TO_8_BITS, UNIT } from './glsl.ts';
import { FRAGMENT_LIGHTING, VERTEX_LIGHTING } from './lighting.ts';
import { glowsEvenly, materialStages, type MaterialStructure } from './material-stages.ts';

export type { MaterialStructure };

const shaders = new Map<string, ShaderData>();

/** The same structure always gives the same object, so that its materials share one program. */
export function materialShader(structure: MaterialStructure): ShaderData {
  const { lit, vertexColors, alphaTest, textures } = structure;
  const key = [lit, vertexColors, alphaTest, textures.map((t) => [t.use, t.uvSet])].join();
  let shader = shaders.get(key);
  if (!shader) {
    shader = { vertex: vertexSource(structure), fragment: fragmentSource(structure) };
    shaders.set(key, shader);
  }
  return shader;
}

function vertexSource({ lit, vertexColors, textures }: MaterialStructure): string {
  const uvSets = [...new Set(textures.map(({ uvSet }) => uvSet))];
  return stageSource(
    'uniform mat4 modelViewMatrix;',
    'uniform mat4 projectionMatrix;',
    'in vec3 position;',
    vertexColors && 'in vec4 color;\nout vec4 vColor;',
    ...uvSets.map((uvSet) => `in vec2 ${uvSet};`),
    ...textures.map((_, unit) => `uniform mat3 textureMatrix${unit};\nout vec2 vCoord${unit};`),
    lit && UNIT,
    lit && VERTEX_LIGHTING,
    mainFunction(
      'vec4 eye = modelViewMatrix * vec4(position, 1.0);',
      lit && 'passToLighting(eye.xyz);',
      vertexColors && 'vColor = color;',
      ...textures.map(
        ({ uvSet }, unit) => `vCoord${unit} = (textureMatrix${unit} * vec3(${uvSet}, 1.0)).xy;`,
      ),
      'gl_Position = projectionMatrix * eye;',
    ),
  );
}

function fragmentSource(structure: MaterialStructure): string {
  const { lit, vertexColors, alphaTest, textures } = structure;
  const glow = glowsEvenly(structure) ? 'materialEmission' : 'vec3(0.0)';
  return stageSource(
    'uniform vec3 materialEmission;',
    'uniform vec3 materialDiffuse;',
    'uniform float materialAlpha;',
    'uniform bool blended;',
    alphaTest && 'uniform float alphaCutoff;',
    vertexColors && 'in vec4 vColor;',
    ...textures.map((_, unit) => `uniform sampler2D textureUnit${unit};\nin vec2 vCoord${unit};`),
    'out vec4 fragColor;',
    TO_8_BITS,
    lit && UNIT,
    lit && FRAGMENT_LIGHTING,
    mainFunction(
      'vec4 diffuseConstant = to8Bits(vec4(materialDiffuse, materialAlpha));',
      'vec4 emissionConstant = vec4(materialEmission, 1.0);',
      vertexColors && 'vec4 vertexColor = to8Bits(vColor);',
      ...textures.map(
        (_, unit) => `vec4 texel${unit} = to8Bits(texture(textureUnit${unit}, vCoord${unit}));`,
      ),
      lit && 'vec4 primary, secondary;',
      lit && `light(${glow}, primary, secondary);`,
      ...combinerStatements(materialStages(structure)),
      // Half a step of slack compares the two as the bytes that the device holds.
      alphaTest && 'if (previous.a * 255.0 + 0.5 < floor(alphaCutoff * 255.0 + 0.5)) discard;',
      // Without blending, any other alpha would let the page show through the canvas.
      'fragColor = vec4(previous.rgb, blended ? previous.a : 1.0);',
    ),
  );
}
