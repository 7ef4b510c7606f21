import type {
  BlendEquation,
  BlendFactor,
  Comparison,
} from '../../../formats/package/scene-data.ts';
import { choice, color, flag, number, section } from '../property.ts';

const ALPHA_TESTS: Record<Comparison, string> = {
  always: 'Off',
  greaterOrEqual: 'At least the cut-off',
  greater: 'Above the cut-off',
  lessOrEqual: 'At most the cut-off',
  less: 'Below the cut-off',
  equal: 'At the cut-off',
  notEqual: 'Not at the cut-off',
  never: 'Keep nothing',
};

const DEPTH_TESTS: Record<Comparison, string> = {
  lessOrEqual: 'Nearer or level',
  less: 'Nearer',
  always: 'Off',
  greaterOrEqual: 'Farther or level',
  greater: 'Farther',
  equal: 'Level',
  notEqual: 'Not level',
  never: 'Draw nothing',
};

const EQUATIONS: Record<BlendEquation | 'none', string> = {
  none: 'Off',
  add: 'Surface + behind',
  subtract: 'Surface − behind',
  reverseSubtract: 'Behind − surface',
  min: 'The darker',
  max: 'The lighter',
};

const FACTORS: Record<BlendFactor, string> = {
  zero: '0',
  one: '1',
  sourceAlpha: 'Surface alpha',
  sourceAlphaInverse: '1 − surface alpha',
  sourceColor: 'Surface colour',
  sourceColorInverse: '1 − surface colour',
  targetColor: 'Colour behind',
  targetColorInverse: '1 − colour behind',
  constantColor: 'Blend colour',
  constantColorInverse: '1 − blend colour',
  constantAlpha: 'Blend alpha',
  constantAlphaInverse: '1 − blend alpha',
};

const share = { min: 0, max: 1, step: 0.05 };
const custom = { when: { transparency: ['custom'] } };
const weighed = { when: { ...custom.when, blendEquation: ['add', 'subtract', 'reverseSubtract'] } };

export const transparencySchema = section('Transparency', {
  alpha: number('Alpha', 1, { ...share, animates: true }),
  transparency: choice('Mode', 'opaque', {
    opaque: 'Opaque',
    cutout: 'Cut-out',
    alpha: 'Blended',
    additive: 'Additive',
    custom: 'Custom',
  }),
  alphaTest: choice('Alpha test', 'always', ALPHA_TESTS, custom),
  alphaCutoff: number('Cut-off', 0.5, { ...share, when: { transparency: ['cutout', 'custom'] } }),
  blendEquation: choice('Blending', 'add', EQUATIONS, custom),
  sourceFactor: choice('Surface ×', 'sourceAlpha', FACTORS, weighed),
  targetFactor: choice('Behind ×', 'sourceAlphaInverse', FACTORS, weighed),
  blendColor: color('Blend colour', '#ffffff', weighed),
  blendAlpha: number('Blend alpha', 1, { ...share, ...weighed }),
  cull: choice('Sides', 'back', { back: 'Front only', none: 'Both', front: 'Back only' }),
});

export const LAYER_LABELS = { back: 'Back', scene: 'Scene', front: 'Front', overlay: 'Overlay' };

export const orderSchema = section('Drawing', {
  depthTest: choice('Depth test', 'lessOrEqual', DEPTH_TESTS),
  depthWrite: choice('Write depth', 'auto', { auto: 'Unless blended', on: 'Always', off: 'Never' }),
  layer: choice('Layer', 'scene', LAYER_LABELS, { hint: 'Each is drawn whole before the next.' }),
  priority: number('Priority', 0, {
    min: -128,
    max: 127,
    step: 1,
    whole: true,
    hint: 'Higher is drawn later. Blended meshes of one priority go from far to near.',
  }),
  twoSided: flag('Light both sides', false, { hint: 'Light from behind counts, as on a leaf.' }),
  fogged: flag('Fog', true),
});
