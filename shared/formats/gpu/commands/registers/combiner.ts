import { choice, color, flag, inOrder, members, registersOf, RGBA, times, whole } from './field.ts';

const SOURCES = {
  ...inOrder('vertexColor', 'primary', 'secondary', 'texture0', 'texture1', 'texture2'),
  procedural: 6,
  buffer: 13,
  constant: 14,
  previous: 15,
};

const COLOR_OPERANDS = {
  ...inOrder('rgb', 'rgbInverse', 'a', 'aInverse', 'r', 'rInverse'),
  ...{ g: 8, gInverse: 9, b: 12, bInverse: 13 },
};

const ALPHA_OPERANDS = inOrder('a', 'aInverse', 'r', 'rInverse', 'g', 'gInverse', 'b', 'bInverse');

const FUNCTIONS = {
  ...inOrder('replace', 'modulate', 'add', 'addSigned', 'interpolate', 'subtract'),
  ...{ dot3: 6, dot3Alpha: 7, multiplyAdd: 8, addMultiply: 9 },
};

const SCALES = { 1: 0, 2: 1, 4: 2 };

export const STAGE_REGISTERS = [0xc0, 0xc8, 0xd0, 0xd8, 0xf0, 0xf8].map((base, stage) => {
  const register = registersOf(`Stage ${stage}`);
  return {
    sources: register(base, 'Sources', {
      colorA: choice('colour A', 0, 4, SOURCES),
      colorB: choice('colour B', 4, 4, SOURCES),
      colorC: choice('colour C', 8, 4, SOURCES),
      alphaA: choice('alpha A', 16, 4, SOURCES),
      alphaB: choice('alpha B', 20, 4, SOURCES),
      alphaC: choice('alpha C', 24, 4, SOURCES),
    }),
    operands: register(base + 1, 'Operands', {
      colorA: choice('colour A', 0, 4, COLOR_OPERANDS),
      colorB: choice('colour B', 4, 4, COLOR_OPERANDS),
      colorC: choice('colour C', 8, 4, COLOR_OPERANDS),
      alphaA: choice('alpha A', 12, 3, ALPHA_OPERANDS),
      alphaB: choice('alpha B', 16, 3, ALPHA_OPERANDS),
      alphaC: choice('alpha C', 20, 3, ALPHA_OPERANDS),
    }),
    functions: register(base + 2, 'Functions', {
      color: choice('colour', 0, 4, FUNCTIONS),
      alpha: choice('alpha', 16, 4, FUNCTIONS),
    }),
    constant: register(base + 3, 'Constant', RGBA),
    scales: register(base + 4, 'Scales', {
      color: choice('colour', 0, 2, SCALES, times),
      alpha: choice('alpha', 16, 2, SCALES, times),
    }),
  };
});

const register = registersOf('Buffer and fog');

export const BUFFER_AND_FOG_REGISTERS = {
  /** The buffer has one byte of it and fog two, so each is written under a mask. */
  modes: register(0xe0, 'Modes', {
    fog: choice('fog', 0, 3, { off: 0, on: 5, gas: 7 }),
    storeColor: members('stages that store colour', 8, 4),
    storeAlpha: members('stages that store alpha', 12, 4),
    flipsDepth: flag('fog flips depth', 16),
  }),
  bufferColor: register(0xfd, 'Starting buffer', RGBA),
  fogColor: register(0xe1, 'Fog colour', { color: color('RGB', [0, 8, 16]) }),
  fogIndex: register(0xe6, 'Fog table index', { first: whole('first entry', 0, 7) }),
  fogData: register(0xe8, 'Fog table data', {}),
};
