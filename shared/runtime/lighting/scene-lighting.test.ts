import { expect, test } from 'vitest';
import { checkLights } from '../../compile/light-check.ts';
import { entryValue } from '../../formats/gpu/tables.ts';
import { Scene } from '../scene.ts';
import { sceneOf, turn, type NodeSketch } from '../testing/scenes.ts';
import { SceneLighting } from './scene-lighting.ts';

const EYE: NodeSketch = { position: [0, 0, 5], camera: {} };
const WALL: NodeSketch = { name: 'Wall', material: {} };

/** Its red tells it from the others. */
const lamp = (red: number, position, light = {}): NodeSketch => ({
  name: `Lamp ${red}`,
  position,
  light: { type: 'point', color: [red, 255, 0], range: 10, ...light },
});

function lightsOn(...sketches: NodeSketch[]) {
  const scene = new Scene(sceneOf([WALL, EYE, ...sketches]));
  return scene.deviceLights(scene.camera, scene.nodes[0]);
}

const redsOf = ({ lights }) => lights.map(({ specular }) => Math.round(specular[0] * 255));
const row = (count: number) => Array.from({ length: count }, (_, n) => lamp(n + 10, [0, 0, n + 1]));

test('a light is in eye space and short floats, with its excess in its distance table', () => {
  const light = { type: 'spot', intensity: 2, diffuse: false, range: 4, falloff: 'linear' };
  const [spot] = lightsOn({
    ...lamp(51, [0.1, 0, 0], light),
    rotation: turn([0, 1, 0], 30),
  }).lights;
  expect(spot).toMatchObject({
    directional: false,
    position: [1638 / 16384, 0, -5],
    spotVector: [0.5, 0, 1774 / 2048],
    diffuse: [0, 0, 0],
    specular: [expect.closeTo(0.2), 1, 0],
    distance: { scale: 0.25 },
  });
  expect(entryValue(spot!.distance!.table[128]!)).toBe(1);
  expect(entryValue(spot!.distance!.table[192]!)).toBeCloseTo(0.5, 3);
});

test('a black light stands in for none', () => {
  expect(lightsOn({ light: { type: 'ambient', intensity: 0.5 } })).toMatchObject({
    ambient: [0.5, 0.5, 0.5],
    lights: [{ diffuse: [0, 0, 0], specular: [0, 0, 0] }],
  });
});

test('of a crowd, a part takes the eight strongest at its box, in the scene’s order', () => {
  const turnedAway = { ...lamp(1, [0, 0, 2], { type: 'spot' }), rotation: turn([0, 1, 0], 180) };
  const switchedOff = lamp(2, [0, 0, 0], { diffuse: false, specular: false });
  const hidden = { ...lamp(3, [0, 0, 0]), visible: false };
  const sun = lamp(4, [0, 0, 999], { type: 'directional' });
  const lights = lightsOn(turnedAway, switchedOff, hidden, ...row(9).reverse(), sun);
  expect(redsOf(lights)).toEqual([16, 15, 14, 13, 12, 11, 10, 4]);
});

test('of lights that never fade, the farthest is lost', () => {
  const lamps = [9, 1, 2, 3, 4, 5, 6, 7, 8].map((z) => lamp(0, [0, 0, z], { range: 0 }));
  expect(lightsOn(...lamps).lights.map(({ position }) => position[2])).not.toContain(4);
});

test('a light is a problem only where a lit mesh in its reach loses it', () => {
  const problems = (...sketches: NodeSketch[]) => {
    const data = sceneOf(sketches);
    return [
      ...checkLights(
        data,
        data.nodes.map(({ name }) => name),
      ),
    ];
  };
  expect(problems(WALL, ...row(9))).toMatchObject([
    {
      message: expect.stringContaining('“Lamp 18” does not light “Wall”:'),
      subject: { id: 'Lamp 18' },
    },
  ]);
  expect(problems(...Array(5).fill(WALL), ...row(9))[0]!.message).toContain('“Wall” and 2 more');
  expect(problems(WALL, ...row(8), lamp(0, [50, 0, 0]))).toEqual([]);
  expect(problems({ material: { lit: false } }, { ...WALL, visible: false }, ...row(9))).toEqual(
    [],
  );
});

test('the colour revision follows values, visibility and ambient, but not movement', () => {
  const { lights } = new Scene(sceneOf(row(2)));
  const [first, second] = lights;
  const lighting = new SceneLighting(lights);
  const ambient: [number, number, number] = [0, 0, 0];
  const recolors = (change) => {
    lighting.catchUp(ambient);
    const before = lighting.colorRevision;
    change();
    lighting.catchUp(ambient);
    return lighting.colorRevision > before;
  };
  expect(recolors(() => first.node.setPosition(1, 2, 3))).toBe(false);
  expect(recolors(() => first.set({ intensity: 0.5 }))).toBe(true);
  expect(recolors(() => (ambient[1] = 9))).toBe(true);
  expect(recolors(() => (second.node.visible = false))).toBe(true);
  expect(recolors(() => ([first.node.visible, second.node.visible] = [false, true]))).toBe(true);
});
