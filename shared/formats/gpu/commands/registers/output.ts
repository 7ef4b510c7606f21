import { choice, flag, float, inOrder, registersOf, RGBA, whole } from './field.ts';

const COMPARISONS = {
  ...inOrder('never', 'always', 'equal', 'notEqual'),
  ...{ less: 4, lessOrEqual: 5, greater: 6, greaterOrEqual: 7 },
};

const EQUATIONS = inOrder('add', 'subtract', 'reverseSubtract', 'min', 'max');

const FACTORS = inOrder(
  'zero',
  'one',
  'sourceColor',
  'sourceColorInverse',
  'targetColor',
  'targetColorInverse',
  'sourceAlpha',
  'sourceAlphaInverse',
  'targetAlpha',
  'targetAlphaInverse',
  'constantColor',
  'constantColorInverse',
  'constantAlpha',
  'constantAlphaInverse',
  'sourceAlphaSaturate',
);

const STENCIL_ACTIONS = {
  ...inOrder('keep', 'zero', 'replace', 'increase', 'decrease', 'invert'),
  ...{ increaseAndWrap: 6, decreaseAndWrap: 7 },
};

const register = registersOf('Tests and blending');

export const OUTPUT_REGISTERS = {
  culling: register(0x40, 'Culling', {
    drops: choice('drops', 0, 2, { nothing: 0, 'counter-clockwise': 1, clockwise: 2 }),
  }),
  operation: register(
    0x100,
    'Colour operation',
    {
      mode: choice('mode', 0, 2, { normal: 0, gas: 1, shadow: 3 }),
      mixing: choice('mixed by', 8, 1, inOrder('logicOperation', 'blending')),
    },
    0xe4 << 16,
  ),
  blending: register(0x101, 'Blending', {
    colorEquation: choice('colour equation', 0, 3, EQUATIONS),
    alphaEquation: choice('alpha equation', 8, 3, EQUATIONS),
    sourceColor: choice('source colour ×', 16, 4, FACTORS),
    targetColor: choice('target colour ×', 20, 4, FACTORS),
    sourceAlpha: choice('source alpha ×', 24, 4, FACTORS),
    targetAlpha: choice('target alpha ×', 28, 4, FACTORS),
  }),
  logic: register(0x102, 'Logic operation', { operation: whole('operation', 0, 4) }),
  blendConstant: register(0x103, 'Blend constant', RGBA),
  alphaTest: register(0x104, 'Alpha test', {
    on: flag('tested', 0),
    comparison: choice('passes if', 4, 3, COMPARISONS),
    reference: whole('reference', 8, 8),
  }),
  stencilTest: register(0x105, 'Stencil test', {
    on: flag('tested', 0),
    comparison: choice('passes if', 4, 3, COMPARISONS),
    writeMask: whole('write mask', 8, 8),
    reference: whole('reference', 16, 8),
    readMask: whole('read mask', 24, 8),
  }),
  stencilActions: register(0x106, 'Stencil actions', {
    stencilFails: choice('stencil fails', 0, 3, STENCIL_ACTIONS),
    depthFails: choice('depth fails', 4, 3, STENCIL_ACTIONS),
    passes: choice('both pass', 8, 3, STENCIL_ACTIONS),
  }),
  depthTest: register(0x107, 'Depth and writes', {
    on: flag('tested', 0),
    comparison: choice('passes if', 4, 3, COMPARISONS),
    red: flag('writes red', 8),
    green: flag('writes green', 9),
    blue: flag('writes blue', 10),
    alpha: flag('writes alpha', 11),
    depth: flag('writes depth', 12),
  }),
};

const target = registersOf('Render target');
const DEPTH_ACCESS = { stencil: flag('stencil', 0), depth: flag('depth', 1) };
const COLOR_ACCESS = { allowed: choice('allowed', 0, 4, { no: 0, yes: 0xf }) };

/** No material writes these. They are here so that other buffers read well. */
export const TARGET_REGISTERS = [
  target(0x4d, 'Depth scale', { scale: float('scale', 0, 24) }),
  target(0x4e, 'Depth offset', { offset: float('offset', 0, 24) }),
  target(0x6d, 'Depth mode', { mode: choice('buffers', 0, 1, inOrder('W', 'Z')) }),
  target(0x112, 'Colour reading', COLOR_ACCESS),
  target(0x113, 'Colour writing', COLOR_ACCESS),
  target(0x114, 'Depth reading', DEPTH_ACCESS),
  target(0x115, 'Depth writing', DEPTH_ACCESS),
  target(0x116, 'Depth format', { format: choice('format', 0, 2, { D16: 0, D24: 2, D24S8: 3 }) }),
  target(0x117, 'Colour format', {
    format: choice('format', 16, 3, inOrder('rgba8', 'rgb8', 'rgba5551', 'rgb565', 'rgba4')),
  }),
];
