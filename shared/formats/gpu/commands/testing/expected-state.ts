/**
 * The registers that a material implies, worked out from the GPU's fact sheet with plain arithmetic.
 * It imports nothing, so that it can share no mistake with the recorder.
 */
export const CODES = {
  source: {
    ...{ vertexColor: 0, primary: 1, secondary: 2, texture0: 3, texture1: 4, texture2: 5 },
    ...{ buffer: 13, constant: 14, previous: 15 },
  },
  colorOperand: withInverses({ rgb: 0, a: 2, r: 4, g: 8, b: 12 }),
  alphaOperand: withInverses({ a: 0, r: 2, g: 4, b: 6 }),
  function: {
    ...{ replace: 0, modulate: 1, add: 2, addSigned: 3, interpolate: 4, subtract: 5 },
    ...{ dot3: 6, dot3Alpha: 7, multiplyAdd: 8, addMultiply: 9 },
  },
  factor: {
    zero: 0,
    one: 1,
    ...withInverses({ sourceColor: 2, targetColor: 4, sourceAlpha: 6 }),
    ...withInverses({ constantColor: 10, constantAlpha: 12 }),
  },
  comparison: 'never always equal notEqual less lessOrEqual greater greaterOrEqual'.split(' '),
  equation: 'add subtract reverseSubtract min max'.split(' '),
  wrap: 'clamp border repeat mirror'.split(' '),
  input: 'nh vh nv ln spot tangent'.split(' '),
  tableScale: { 1: 0, 2: 1, 4: 2, 8: 3, 0.25: 6, 0.5: 7 },
  format: 'rgba8 rgb8 rgba5551 rgb565 rgba4 la8 hilo8 l8 a8 la4 l4 a4 etc1 etc1a4'.split(' '),
};

const TEXEL_BITS = [32, 24, 16, 16, 16, 16, 16, 8, 8, 8, 4, 4, 4, 8];

/** By the field's value. */
const LAYERS = {
  0: 'd0 red spot',
  1: 'fresnel red spot',
  2: 'd0 d1 red',
  3: 'd0 d1 fresnel',
  4: 'd0 d1 red green blue spot',
  5: 'd0 fresnel red green blue spot',
  6: 'd0 d1 fresnel red spot',
  8: 'd0 d1 fresnel red green blue spot',
};

function withInverses(codes) {
  return Object.fromEntries(
    Object.entries<number>(codes).flatMap(([name, code]) => [
      [name, code],
      [`${name}Inverse`, code + 1],
    ]),
  );
}

/** Values by their lowest bit. */
const word = (parts) =>
  Object.entries(parts).reduce((sum, [bit, value]) => sum + Number(value) * 2 ** Number(bit), 0);
const spread = (values, first, step) =>
  word(Object.fromEntries(values.map((value, at) => [first + step * at, value])));
const twosComplement = (value, bits) => (value + 2 ** bits) % 2 ** bits;

/** For numbers that the format holds exactly. */
function shortFloat(value, exponentBits, mantissaBits) {
  if (!value) return 0;
  const exponent = Math.floor(Math.log2(Math.abs(value)));
  return word({
    0: (Math.abs(value) / 2 ** exponent - 1) * 2 ** mantissaBits,
    [mantissaBits]: exponent + 2 ** (exponentBits - 1) - 1,
    [mantissaBits + exponentBits]: value < 0,
  });
}

const colorOf = (material, name) => material[name] ?? [0, 0, 0];

function stageRegisters(material) {
  return [0xc0, 0xc8, 0xd0, 0xd8, 0xf0, 0xf8].flatMap((base, at) => {
    const stage = material.stages[at];
    if (!stage) return [0x000f_000f, 0, 0, 0xffff_ffff, 0].map((value, n) => [base + n, value]);
    const { color, alpha, constant, colorFrom, alphaFrom } = stage;
    const sources = (half) => half.sources.map((name) => CODES.source[name]);
    const operands = (half, codes) => half.operands.map((name) => codes[name]);
    const rgb = colorFrom === 'own' ? constant.slice(0, 3) : colorOf(material, colorFrom);
    return [
      spread(sources(color), 0, 4) + spread(sources(alpha), 16, 4),
      spread(
        [...operands(color, CODES.colorOperand), ...operands(alpha, CODES.alphaOperand)],
        0,
        4,
      ),
      word({ 0: CODES.function[color.function], 16: CODES.function[alpha.function] }),
      spread([...rgb, alphaFrom === 'own' ? constant[3] : Math.round(material.alpha * 255)], 0, 8),
      word({ 0: Math.log2(color.scale), 16: Math.log2(alpha.scale) }),
    ].map((value, n) => [base + n, value]);
  });
}

function textureRegisters(material, textures, addressOf) {
  return material.textures.flatMap((binding, unit) => {
    const { format, width, height, levels } = textures[binding.texture];
    const [base, code] = [[0x81, 0x91, 0x99][unit], CODES.format.indexOf(format)];
    const faceBytes = (((width * height * TEXEL_BITS[code]) / 8) * 4 * (1 - 4 ** -levels)) / 3;
    const address = addressOf(binding.texture);
    const parameters = word({
      1: binding.filter === 'linear',
      2: binding.minFilter === 'linear',
      4: format === 'etc1' ? 2 : 0,
      8: CODES.wrap.indexOf(binding.wrapV),
      12: CODES.wrap.indexOf(binding.wrapU),
      24: binding.mipFilter === 'linear',
      28: { cube: 1, projection: 3 }[binding.mapping] ?? 0,
    });
    return [
      [base, spread(binding.border, 0, 8)],
      [base + 1, word({ 0: height, 16: width })],
      [base + 2, parameters],
      [base + 3, word({ 0: twosComplement(binding.mipBias * 256, 13), 16: levels - 1 })],
      [base + 4, address / 8],
      [[0x8e, 0x96, 0x9e][unit], code],
      ...(binding.mapping === 'cube' ? [1, 2, 3, 4, 5] : []).map((face) => [
        0x85 + face,
        ((address + face * faceBytes) / 8) & 0x3f_ffff,
      ]),
    ];
  });
}

function outputRegisters(material) {
  const equation = CODES.equation.indexOf(material.blendEquation);
  const [source, target] = [material.sourceFactor, material.targetFactor].map(
    (name) => CODES.factor[name],
  );
  const blending = word({
    0: equation,
    8: equation,
    16: source,
    20: target,
    24: source,
    28: target,
  });
  const test = CODES.comparison.indexOf(material.alphaTest);
  const depth = [0, 1, 2, 3, 6, 7, 4, 5][CODES.comparison.indexOf(material.depthTest)];
  return [
    [0x40, { none: 0, front: 1, back: 2 }[material.cull]],
    [0x100, 0x00e4_0100],
    [0x101, material.blended ? blending : 0x0101_0000],
    [0x102, 3],
    [0x103, spread(material.blendConstant, 0, 8)],
    [0x104, word({ 0: test !== 1, 4: test, 8: Math.round(material.alphaCutoff * 255) })],
    [0x107, word({ 0: 1, 4: depth, 8: 7, 12: material.depthWrite })],
  ];
}

function lightRegisters(material, { ambient, lights }, layers) {
  const { lighting } = material;
  const product = (name, light, added = [0, 0, 0]) =>
    spread(
      colorOf(material, name).map((byte, at) =>
        Math.min(255, Math.round(byte * light[at] + added[at])),
      ),
      20,
      -10,
    );
  const lacks = (...names) => !lighting.lookups.some(({ name }) => names.includes(name));
  const lacking = (table) => [0, 1, 2, 3, 4, 5, 6, 7].map((at) => !lights[at]?.[table]);
  const configuration = word({
    2: { primary: 1, secondary: 2, both: 3 }[lighting.fresnelTo],
    4: layers,
    8: 4,
    22: lighting.bumpUnit,
    27: lighting.clampHighlights,
    28: { none: 0, normal: 1, tangent: 2 }[lighting.bump],
    30: lighting.bumpKeepsZ,
    31: 1,
  });
  const off = word({
    0: 0xff,
    8: spread(lacking('spot'), 0, 1),
    16: lacks('d0'),
    17: lacks('d1'),
    18: 1,
    19: lacks('fresnel'),
    20: lacks('red', 'green', 'blue') ? 7 : 0,
    23: 1,
    24: spread(lacking('distance'), 0, 1),
  });
  return [
    [0x1c0, product('ambient', ambient, colorOf(material, lighting.emission))],
    [0x1c2, lights.length - 1],
    [0x1c3, configuration],
    [0x1c4, off],
    [0x1d9, 0x7654_3210 % 16 ** lights.length],
    ...lights.flatMap((light, at) => {
      const [x, y, z] = light.position.map((value) => shortFloat(value, 5, 10));
      const [u, v, w] = light.spotVector.map((value) => twosComplement(value * 2048, 13));
      const { twoSided, geometric0, geometric1 } = lighting;
      return Object.entries({
        0: product(lighting.specular0, light.specular),
        1: product(lighting.specular1, light.specular),
        2: product(lighting.diffuse, light.diffuse),
        3: 0,
        4: word({ 0: x, 16: y }),
        5: z,
        6: word({ 0: u, 16: v }),
        7: w,
        9: spread([light.directional, twoSided, geometric0, geometric1], 0, 1),
        10: 0,
        11: shortFloat(light.distance?.scale, 7, 12),
      }).map(([n, value]) => [0x140 + 0x10 * at + Number(n), value]);
    }),
  ];
}

/** Each table that the device will read, with its words and the nibbles that say how. */
function tablesRead({ lookups }, tables, layers) {
  const own = Object.fromEntries(
    lookups.map(({ name, table, signed, input, scale }) => [
      name,
      {
        words: tables[table].words,
        nibbles: [signed ? 2 : 0, CODES.input.indexOf(input), CODES.tableScale[scale]],
      },
    ]),
  );
  if (own.red ?? own.green ?? own.blue) {
    own.red ??= { words: new Uint32Array(256).fill(4095), nibbles: [0, 0, 0] };
    if (LAYERS[layers].includes('green')) {
      own.green ??= own.red;
      own.blue ??= own.red;
    }
  }
  return own;
}

export function expectedState({ material, textures, tables, lights, fog }, addressOf) {
  const { enabled, lookups } = material.lighting;
  const isFogged = material.fogged && fog !== undefined;
  const stores = (half) => material.stages.map((stage) => stage[half].stores).slice(0, 4);
  const needed = lookups.map(({ name }) => name);
  if (lights.lights.some(({ spot }) => spot)) needed.push('spot');
  const layers = lookups.some(({ input }) => input === 'tangent')
    ? 8
    : Object.keys(LAYERS).find((key) => needed.every((name) => LAYERS[key].includes(name)));

  const read = isFogged ? { fog: { words: fog.table } } : {};
  if (enabled) {
    Object.assign(read, tablesRead(material.lighting, tables, layers));
    lights.lights.forEach(({ spot, distance }, at) => {
      if (spot) read[`spot${at}`] = { words: spot, nibbles: [0, 4, 0] };
      if (distance) read[`distance${at}`] = { words: distance.table };
    });
  }
  const registers = [
    ...stageRegisters(material),
    ...textureRegisters(material, textures, addressOf),
    ...outputRegisters(material),
    [0x80, word({ 0: 2 ** material.textures.length - 1, 12: 1, 16: 1 })],
    [0xe0, (isFogged ? 5 : 0) + spread(stores('color'), 8, 1) + spread(stores('alpha'), 12, 1)],
    [0xfd, spread(material.buffer, 0, 8)],
    [0x8f, enabled ? 1 : 0],
    [0x1c6, enabled ? 0 : 1],
    ...(enabled ? lightRegisters(material, lights, layers) : []),
    ...(isFogged ? [[0xe1, spread(fog.color, 0, 8)]] : []),
  ];
  return { registers: new Map(registers), tables: read, layers: enabled ? Number(layers) : null };
}
