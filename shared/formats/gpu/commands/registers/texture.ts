import { TEXTURE_FORMATS } from '../../../texture/texel-formats.ts';
import { ALIGNMENT } from '../checks.ts';
import {
  choice,
  fixedPoint,
  flag,
  hex,
  inOrder,
  members,
  registersOf,
  RGBA,
  whole,
  type Field,
} from './field.ts';

const FILTERS = inOrder('nearest', 'linear');
const WRAPS = inOrder('clamp', 'border', 'repeat', 'mirror');
const KINDS = inOrder('flat', 'cube', 'shadow', 'projection', 'shadowCube', 'off');

const address = (bits: number): Field<number> => ({
  ...whole('address', 0, bits),
  show: (held) => (held === 0 ? 'not set' : `0x${hex(held * ALIGNMENT, 8)}`),
});

export const TEXTURE_SWITCHES = registersOf('Texture units')(
  0x80,
  'Switches',
  {
    units: members('units on', 0, 3),
    proceduralSet: whole('procedural coordinates', 8, 2),
    procedural: flag('procedural unit on', 10),
    sharesSet: flag('unit 2 reads set 1', 13),
    flushes: flag('flushes the cache', 16),
  },
  1 << 12,
);

export const UNIT_REGISTERS = [
  { base: 0x81, format: 0x8e },
  { base: 0x91, format: 0x96 },
  { base: 0x99, format: 0x9e },
].map(({ base, format }, unit) => {
  const register = registersOf(`Texture unit ${unit}`);
  return {
    border: register(base, 'Border', RGBA),
    size: register(base + 1, 'Size', {
      width: whole('width', 16, 11),
      height: whole('height', 0, 11),
    }),
    parameters: register(base + 2, 'Parameters', {
      magnify: choice('magnified', 1, 1, FILTERS),
      minify: choice('shrunk', 2, 1, FILTERS),
      mips: choice('between mips', 24, 1, FILTERS),
      wrapU: choice('wrap U', 12, 3, WRAPS),
      wrapV: choice('wrap V', 8, 3, WRAPS),
      etc1: choice('ETC1', 4, 2, { no: 0, yes: 2 }),
      shadow: flag('shadow', 20),
      kind: choice('kind', 28, 3, KINDS),
    }),
    detail: register(base + 3, 'Level of detail', {
      bias: fixedPoint('bias', 0, 13, 8),
      first: whole('first level', 24, 4),
      last: whole('last level', 16, 4),
    }),
    address: register(base + 4, 'Address', { address: address(28) }),
    format: register(format, 'Format', {
      format: choice('format', 0, 4, inOrder(...TEXTURE_FORMATS)),
    }),
  };
});

/** A cube's faces after +X. They take the top bits of their addresses from that one. */
export const FACE_REGISTERS = ['-X', '+Y', '-Y', '+Z', '-Z'].map((face, at) =>
  registersOf('Texture unit 0')(0x86 + at, `Address of ${face}`, { address: address(22) }),
);
