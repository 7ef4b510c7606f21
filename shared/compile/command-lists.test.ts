import { expect, it } from 'vitest';
import { createDocument, createMaterial, createNode } from '../document/document.ts';
import { resolveProject } from '../document/resolve.ts';
import { CommandLists } from '../formats/gpu/commands/lists.ts';
import { readPackage } from '../formats/package/read.ts';
import { writePackage } from '../formats/package/write.ts';
import { commandListOf, withCommandLists } from './command-lists.ts';
import { compileScene } from './compile.ts';

const lamp = (x, order) =>
  createNode('light', 'Lamp', { type: 'point', position: [x, 2, 0], range: 10, order });

/** Eight lamps are over the left box, and a ninth over the right one. */
function street() {
  const blank = createDocument();
  const lamps = [...Array(8).fill(-32), 32].map((x, at) => [`lamp${at}`, lamp(x, at)]);
  const document = {
    ...blank,
    scene: { ...blank.scene, fog: 'linear', fogColor: '#102030' },
    materials: {
      left: createMaterial('Left'),
      right: createMaterial('Right', { fogged: false }),
      spare: createMaterial('Spare', { cull: 'none' }),
    },
    nodes: {
      ...Object.fromEntries(lamps),
      eye: createNode('camera', 'Eye', {
        mode: 'rotate',
        position: [0, 0, 8],
        rotation: [0, 0, 0],
      }),
      a: createNode('shape', 'A', { material: 'left', position: [-32, 0, 0], order: 20 }),
      b: createNode('shape', 'B', { material: 'right', position: [32, 0, 0], order: 21 }),
      c: createNode('shape', 'C', { material: 'left', position: [32, 0, 0], order: 22 }),
    },
  };
  const project = resolveProject(document, new Map());
  return { project, compiled: compileScene(project) };
}

function registersOf(bytes) {
  const lists = new CommandLists();
  const { registers } = lists.replay(lists.import(bytes).id);
  return (id) => registers.get(id)?.value;
}

it("gives each material its first mesh's lights in the camera's space, and the fog", () => {
  const { compiled } = street();
  expect(compiled.data.materials.some(({ commands }) => commands)).toBe(false);
  const { materials } = readPackage(writePackage(withCommandLists(compiled.data)));
  const [left, right] = materials.map(({ commands }) => registersOf(commands));
  // The eighth light, as 16-bit floats: (∓32, 2, -8).
  expect([left(0x1b4), left(0x1b5), right(0x1b4)]).toEqual([0x4000_d000, 0xc800, 0x4000_5000]);
  expect([left(0xe0) & 7, left(0xe1), right(0xe0) & 7]).toEqual([5, 0x30_2010, 0]);
});

it('shows the list that would ship, and has one for a material that no mesh uses', () => {
  const { project, compiled } = street();
  const shipped = withCommandLists(compiled.data).materials[1].commands;
  expect(commandListOf(project, compiled, 'right')).toEqual(shipped);
  expect(registersOf(commandListOf(project, compiled, 'spare'))(0x40)).toBe(0);
});
