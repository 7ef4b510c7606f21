import { materialShader } from '#shared/compile/shaders/material-shader.ts';
import {
  NONE,
  type MaterialData,
  type SceneData,
  type StageData,
} from '#shared/formats/package/scene-data.ts';
import type { Half } from './formula.ts';

/** So that a stage's output shows as it is, with nothing that comes after the stages. */
const BARE = {
  alphaTest: 'always',
  blended: false,
  blendEquation: 'add',
  sourceFactor: 'one',
  targetFactor: 'zero',
  depthTest: 'always',
  depthWrite: false,
  cull: 'back',
  fogged: false,
} satisfies Partial<MaterialData>;

/** Over white this leaves the alpha as a grey, with no stage spent on it. */
const ALPHA_ONLY = {
  blended: true,
  sourceFactor: 'zero',
  targetFactor: 'sourceAlpha',
} satisfies Partial<MaterialData>;

const CONSTANT = {
  function: 'replace',
  sources: ['constant', 'vertexColor', 'vertexColor'],
  scale: 1,
  stores: false,
} as const;

const WHITE: StageData = {
  color: { ...CONSTANT, operands: ['rgb', 'rgb', 'rgb'] },
  alpha: { ...CONSTANT, operands: ['a', 'a', 'a'] },
  constant: [255, 255, 255, 255],
  colorFrom: 'own',
  alphaFrom: 'own',
};

/**
 * A material's preview, cut off after a stage. The compiled material is what is cut, so that it
 * binds the same textures and has the same lighting as the whole.
 */
export function cutAfter(preview: SceneData, at: number, half: Half): SceneData {
  const ball = preview.nodes.find(({ mesh }) => mesh !== NONE)!;
  const { name, parts } = preview.meshes[ball.mesh]!;
  const whole = preview.materials[parts[0]!.material]!;
  const cut: MaterialData = { ...whole, ...BARE, stages: whole.stages.slice(0, at + 1) };
  const coats =
    half === 'rgb'
      ? [cut]
      : [
          { ...cut, stages: [WHITE] },
          { ...cut, ...ALPHA_ONLY },
        ];
  const coated = coats.flatMap((_, material) => parts.map((part) => ({ ...part, material })));
  return {
    ...preview,
    shaders: coats.map((coat) => materialShader(coat)),
    materials: coats.map((coat, shader) => ({ ...coat, shader })),
    meshes: preview.meshes.with(ball.mesh, { name, parts: coated }),
  };
}
