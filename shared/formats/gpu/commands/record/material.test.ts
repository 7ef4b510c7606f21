import { describe, expect, it } from 'vitest';
import { CommandBuffer } from '../buffer.ts';
import { describeCommands } from '../describe.ts';
import { CommandLists } from '../lists.ts';
import { expectedState } from '../testing/expected-state.ts';
import { randomState } from '../testing/random-state.ts';
import { wordsText } from '../testing/words.ts';
import { recordFog } from './fog.ts';
import { recordLights } from './lights.ts';
import { recordMaterial } from './material.ts';
import { recordStage } from './stages.ts';
import { recordTable } from './tables.ts';
import { recordTextures } from './textures.ts';

const addressOf = (texture) => 0x1a00_0000 + 0x12_3480 * texture;
/** The tables' indices, and the nibbles that are checked for each table that is read. */
const CHECKED_BY_TABLE = [0xe6, 0x1c5, 0x1d0, 0x1d1, 0x1d2];
const NIBBLES = ['d0', 'd1', 'spot', 'fresnel', 'blue', 'green', 'red'];

function recorded(state, lists = new CommandLists()) {
  const list = lists.create();
  recordMaterial(list, state.material, state, state);
  list.setTextureAddresses(addressOf);
  return { lists, list };
}

/** Where the registers and tables are not what `state` implies. */
function faultsIn(held, state) {
  const expected = expectedState(state, addressOf);
  const faults = [...expected.registers]
    .filter(([id, value]) => held.registers.get(id)?.value !== value)
    .map(([id, value]) => `${id.toString(16)} should be ${value.toString(16)}`);
  for (const [name, { words, nibbles = [] }] of Object.entries(expected.tables)) {
    if (!words.every((word, at) => held.tables.get(name)?.[at] === word)) faults.push(name);
    const shift = 4 * NIBBLES.indexOf(name.replace(/^spot\d/, 'spot'));
    nibbles.forEach((nibble, at) => {
      const { value } = held.registers.get(0x1d0 + at);
      if (((value >>> shift) & 0xf) !== nibble) faults.push(`${name} in 1d${at}`);
    });
  }
  return faults;
}

it("gives the fact sheet's words for vertex colour × texture 0", () => {
  const half = {
    function: 'modulate',
    sources: ['vertexColor', 'texture0', 'vertexColor'],
    scale: 1,
  };
  const buffer = new CommandBuffer();
  recordStage(buffer, 0, {
    color: { ...half, operands: ['rgb', 'rgb', 'rgb'] },
    alpha: { ...half, operands: ['a', 'a', 'a'] },
    constant: [0, 0, 0, 0],
  });
  expect(wordsText(buffer.bytes)).toBe('00300030 804F00C0 00000000 00010001 00000000 00000000');
});

describe('a random material', () => {
  it('decodes, once exported and imported, to the state that it and its lights imply', () => {
    const layers = new Set();
    for (let seed = 0; seed < 250; seed++) {
      const state = randomState(seed);
      const lists = new CommandLists();
      const original = lists.create();
      recordMaterial(original, state.material, state, state);
      const list = lists.import(lists.export(original.id));
      list.setTextureAddresses(addressOf);
      const held = lists.replay(list.id);
      expect(faultsIn(held, state), `seed ${seed}`).toEqual([]);

      const expected = expectedState(state, addressOf);
      const stray = [...held.registers].filter(
        ([id, { mask }]) =>
          !(expected.registers.has(id) || CHECKED_BY_TABLE.includes(id)) ||
          mask !== (id === 0xe0 ? 0x7 : 0xf),
      );
      expect(stray, `seed ${seed}`).toEqual([]);
      layers.add(expected.layers);
    }
    expect(layers).toEqual(new Set([null, 0, 1, 2, 3, 4, 5, 6, 8]));
  });

  it('owes nothing to the material before it, and takes other lights and fog', () => {
    const lists = new CommandLists();
    let held;
    for (let seed = 1000; seed < 1080; seed++) {
      const state = randomState(seed);
      const { lights, fog } = randomState(seed + 1000);
      const frame = lists.create();
      lists.reuse(recorded(state, lists).list.id, frame.id, { by: 'reference', requestCount: 1 });
      recordLights(frame, state.material, lights);
      recordFog(frame, state.material.fogged ? fog : undefined);
      frame.run();
      held = lists.replay(frame.id, held);
      expect(faultsIn(held, { ...state, lights, fog }), `seed ${seed}`).toEqual([]);
    }
  });

  it('is three requests that each end properly, in which every register and value has a name', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { list } = recorded(randomState(seed));
      expect(list.requestCount).toBe(3);
      for (const { offset, size } of list.requests) {
        expect(size % 16).toBe(0);
        expect(wordsText(list.slice(offset + size - 8, 8).bytes)).toBe('12345678 000F0010');
      }
      expect(JSON.stringify(describeCommands(list.bytes))).not.toMatch(/unknown/i);
    }
  });
});

it('refuses what the device cannot hold', () => {
  const { material, textures, lights } = randomState(1);
  const lit = { ...material, lighting: { ...material.lighting, enabled: true } };
  const buffer = new CommandBuffer();
  const binding = { texture: 0, mapping: 'cube', border: [0, 0, 0, 0] };
  const { color, alpha, constant } = material.stages[0];
  const odd = { color: { ...color, scale: 3 }, alpha, constant };
  expect(() => recordStage(buffer, 6)).toThrow('from 0 to 5, not 6');
  expect(() => recordStage(buffer, 0, odd)).toThrow('the device has no “3” for colour');
  expect(() => recordTable(buffer, 'd0', new Uint32Array(128))).toThrow('256 entries, not 128');
  expect(() => recordTable(buffer, 'spot8', new Uint32Array(256))).toThrow('no “spot8”');
  expect(() => recordLights(buffer, lit, { ...lights, lights: [] })).toThrow('from 1 to 8, not 0');
  expect(() => recordTextures(buffer, [binding], [])).toThrow('there is no texture 0');
  expect(() => recordTextures(buffer, [binding, binding], textures)).toThrow(
    'only unit 0 has cube',
  );
});
