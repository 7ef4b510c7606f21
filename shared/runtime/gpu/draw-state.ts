import {
  AddEquation,
  AlwaysDepth,
  BackSide,
  ConstantAlphaFactor,
  ConstantColorFactor,
  CustomBlending,
  DoubleSide,
  DstColorFactor,
  EqualDepth,
  FrontSide,
  GreaterDepth,
  GreaterEqualDepth,
  LessDepth,
  LessEqualDepth,
  MaxEquation,
  MinEquation,
  NeverDepth,
  NoBlending,
  NotEqualDepth,
  OneFactor,
  OneMinusConstantAlphaFactor,
  OneMinusConstantColorFactor,
  OneMinusDstColorFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  ReverseSubtractEquation,
  SrcAlphaFactor,
  SrcColorFactor,
  SubtractEquation,
  ZeroFactor,
  type Material,
} from 'three';
import { SCENE_LAYER } from '../../formats/package/material-data.ts';
import type { DrawState, ParticleBlend } from '../../formats/package/scene-data.ts';

/** The part of a draw state that no shader is made from. */
export type FixedState = Omit<DrawState, 'alphaTest' | 'alphaCutoff'>;

const SIDES = { back: FrontSide, front: BackSide, none: DoubleSide };

const DEPTH_TESTS = {
  never: NeverDepth,
  always: AlwaysDepth,
  equal: EqualDepth,
  notEqual: NotEqualDepth,
  less: LessDepth,
  lessOrEqual: LessEqualDepth,
  greater: GreaterDepth,
  greaterOrEqual: GreaterEqualDepth,
};

const EQUATIONS = {
  add: AddEquation,
  subtract: SubtractEquation,
  reverseSubtract: ReverseSubtractEquation,
  min: MinEquation,
  max: MaxEquation,
};

const FACTORS = {
  zero: ZeroFactor,
  one: OneFactor,
  sourceColor: SrcColorFactor,
  sourceColorInverse: OneMinusSrcColorFactor,
  targetColor: DstColorFactor,
  targetColorInverse: OneMinusDstColorFactor,
  sourceAlpha: SrcAlphaFactor,
  sourceAlphaInverse: OneMinusSrcAlphaFactor,
  constantColor: ConstantColorFactor,
  constantColorInverse: OneMinusConstantColorFactor,
  constantAlpha: ConstantAlphaFactor,
  constantAlphaInverse: OneMinusConstantAlphaFactor,
};

export const OPAQUE: FixedState = {
  blended: false,
  blendEquation: 'add',
  sourceFactor: 'one',
  targetFactor: 'zero',
  blendConstant: [0, 0, 0, 0],
  depthTest: 'lessOrEqual',
  depthWrite: true,
  cull: 'back',
  layer: SCENE_LAYER,
  priority: 0,
};

/** Particles show both sides, since a flat quad has two and a mirrored mesh is inside out. */
const SOLID: FixedState = { ...OPAQUE, cull: 'none' };
const SOFT: FixedState = { ...SOLID, blended: true, depthWrite: false };

export const PARTICLE_STATES: Readonly<Record<ParticleBlend, FixedState>> = {
  solid: SOLID,
  alpha: { ...SOFT, sourceFactor: 'sourceAlpha', targetFactor: 'sourceAlphaInverse' },
  additive: { ...SOFT, sourceFactor: 'sourceAlpha', targetFactor: 'one' },
  multiply: { ...SOFT, sourceFactor: 'targetColor', targetFactor: 'sourceAlphaInverse' },
};

/**
 * WebGL refuses a constant colour beside a constant alpha. So where both factors are constants, the
 * shader applies the source's, which is written to `sourceWeight`.
 */
export function applyDrawState(material: Material, state: FixedState, sourceWeight: number[]) {
  const { blended, blendEquation, sourceFactor, targetFactor, blendConstant } = state;
  material.side = SIDES[state.cull];
  // The test stays on, since WebGL would write no depth without it, and the device does.
  material.depthFunc = DEPTH_TESTS[state.depthTest];
  material.depthWrite = state.depthWrite;

  const picks = blendEquation === 'min' || blendEquation === 'max';
  const constants = sourceFactor.startsWith('constant') && targetFactor.startsWith('constant');
  const inShader = blended && constants && !picks;
  for (let c = 0; c < 3; c++) {
    const share = blendConstant[sourceFactor.includes('Alpha') ? 3 : c]! / 255;
    sourceWeight[c] = !inShader ? 1 : sourceFactor.endsWith('Inverse') ? 1 - share : share;
  }
  material.blending = blended ? CustomBlending : NoBlending;
  material.blendEquation = EQUATIONS[blendEquation];
  material.blendSrc = inShader ? OneFactor : FACTORS[sourceFactor];
  material.blendDst = FACTORS[targetFactor];
  material.blendColor.fromArray(blendConstant).multiplyScalar(1 / 255);
  material.blendAlpha = blendConstant[3] / 255;

  // Either way a target's alpha of 1 stays 1, so the page never shows through.
  const covers = sourceFactor !== 'targetColor' && targetFactor === 'sourceAlphaInverse';
  material.blendEquationAlpha = AddEquation;
  material.blendSrcAlpha = covers ? OneFactor : ZeroFactor;
  material.blendDstAlpha = covers ? OneMinusSrcAlphaFactor : OneFactor;
}
