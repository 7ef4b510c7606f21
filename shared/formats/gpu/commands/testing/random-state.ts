import { seededBytes } from '../../../testing/seeded-bytes.ts';
import { CODES } from './expected-state.ts';

/** A material with its resources, lights and fog. Any combination goes, sensible or not. */
export function randomState(seed: number) {
  const noise = seededBytes(4096, seed);
  let used = 0;
  const byte = () => noise[used++];
  const below = (count) => byte() % count;
  const flag = () => below(2) === 1;
  const pick = (items) => items[below(items.length)];
  const named = (codes) => pick(Object.keys(codes));
  const many = (length, make) => Array.from({ length }, (_, at) => make(at));
  const words = (length) =>
    new Uint32Array(seededBytes(4 * length, byte() + 256 * byte()).buffer).map(
      (word) => word >>> 8,
    );
  const colorName = () =>
    pick(['emission', 'ambient', 'diffuse', 'specular', 'specular2', 'black']);
  const strength = () => many(3, () => byte() / 160);
  const half = (functions, operands, stage) => ({
    function: pick(functions),
    sources: many(3, () => pick(Object.keys(CODES.source).slice(0, stage ? undefined : -1))),
    operands: many(3, () => named(operands)),
    scale: pick([1, 2, 4]),
    stores: stage < 4 && flag(),
  });
  const functions = Object.keys(CODES.function);

  const textures = many(4, () => {
    const side = 3 + below(8);
    const [width, height] = [2 ** side, 2 ** (side + below(11 - side))];
    return { format: pick(CODES.format), width, height, levels: 1 + below(side - 2) };
  });
  const tables = many(6, () => ({ words: words(256) }));
  const material = {
    name: 'Random',
    shader: 0,
    emission: many(3, () => below(100)),
    ...Object.fromEntries(
      ['ambient', 'diffuse', 'specular', 'specular2'].map((name) => [name, many(3, byte)]),
    ),
    shininess: 30,
    alpha: byte() / 256,
    textures: many(below(4), (unit) => ({
      texture: below(4),
      mapping: pick(['uv0', 'uv1', 'uv2', 'sphere', ...(unit ? [] : ['cube', 'projection'])]),
      wrapU: pick(CODES.wrap),
      wrapV: pick(CODES.wrap),
      border: many(4, byte),
      filter: pick(['linear', 'nearest']),
      minFilter: pick(['linear', 'nearest']),
      mipFilter: pick(['linear', 'nearest']),
      mipBias: below(16) - 8 + byte() / 256,
    })),
    lighting: {
      enabled: below(8) > 0,
      emission: colorName(),
      diffuse: colorName(),
      specular0: colorName(),
      specular1: colorName(),
      lookups: ['d0', 'd1', 'fresnel', 'red', 'green', 'blue']
        .filter(() => below(5) < 2)
        .map((name) => ({
          name,
          table: below(6),
          input: below(12) ? pick(CODES.input.slice(0, 5)) : 'tangent',
          signed: flag(),
          scale: Number(named(CODES.tableScale)),
          perShininess: 0,
        })),
      fresnelTo: pick(['primary', 'secondary', 'both']),
      clampHighlights: flag(),
      twoSided: flag(),
      geometric0: flag(),
      geometric1: flag(),
      bump: pick(['none', 'normal', 'tangent']),
      bumpUnit: below(3),
      bumpKeepsZ: flag(),
    },
    stages: many(1 + below(6), (stage) => ({
      color: half(functions, CODES.colorOperand, stage),
      alpha: half(
        functions.filter((name) => !name.startsWith('dot3')),
        CODES.alphaOperand,
        stage,
      ),
      constant: many(4, byte),
      colorFrom: flag() ? 'own' : colorName(),
      alphaFrom: pick(['own', 'material']),
    })),
    buffer: many(4, byte),
    fogged: flag(),
    alphaTest: pick(CODES.comparison),
    alphaCutoff: byte() / 256,
    blended: flag(),
    blendEquation: pick(CODES.equation),
    sourceFactor: named(CODES.factor),
    targetFactor: named(CODES.factor),
    blendConstant: many(4, byte),
    depthTest: pick(CODES.comparison),
    depthWrite: flag(),
    cull: pick(['back', 'front', 'none']),
  };
  const lights = {
    ambient: strength(),
    lights: many(1 + below(8), () => ({
      directional: flag(),
      position: many(3, () => (byte() - 128) * 2 ** (below(8) - 6)),
      spotVector: many(3, () => ((byte() - 128) * 16 + below(16)) / 2048),
      diffuse: strength(),
      specular: strength(),
      spot: below(6) ? undefined : words(256),
      distance: below(4) ? undefined : { table: words(256), scale: (1 + byte()) / 1024 },
    })),
  };
  const fog = below(4) ? { color: many(3, byte), table: words(128) } : undefined;
  return { material, textures, tables, lights, fog };
}
