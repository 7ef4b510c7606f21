/** Every expected value here was worked out from the equations, not taken from a run. */
import { describe, expect, it } from 'vitest';
import * as make from '../../../formats/package/testing/builders.ts';
import { runStages } from './combiners.ts';
import { light } from './lighting.ts';
import { shortFloat } from './lights.ts';
import { lookUp, sampled, unpack } from './lookups.ts';
import { blend, fogOf, passesAlphaTest } from './output.ts';
import { rasterise } from './raster.ts';
import { shade } from './reference.ts';
import { onCube, wrapped } from './textures.ts';

describe('stages', () => {
  const inputs = {
    texture0: [200, 100, 0, 10],
    texture1: [102, 51, 255, 20],
    texture2: [51, 255, 0, 30],
    vertexColor: [1, 2, 3, 4],
  };
  const sources = Object.keys(inputs).slice(0, 3);
  const stage = (color, alpha = {}) =>
    make.buildStage({
      color: make.buildColorCombiner({ sources, ...color }),
      alpha: make.buildAlphaCombiner({ sources, ...alpha }),
    });
  const run = (...stages) =>
    runStages(make.buildMaterial({ stages, buffer: [9, 8, 7, 6] }), inputs);
  const from = (source) => ({ sources: [source, source, source] });

  it.each([
    ['replace', [200, 100, 0]],
    ['modulate', [80, 20, 0]],
    ['add', [255, 151, 255]],
    ['addSigned', [174, 23, 127]],
    ['interpolate', [122, 100, 255]],
    ['subtract', [98, 49, 0]],
    ['multiplyAdd', [131, 255, 0]],
    ['addMultiply', [51, 151, 0]],
    ['dot3', [0, 0, 0]],
  ])('%s', (name, rgb) => expect(run(stage({ function: name }))).toEqual([...rgb, 10]));

  it('puts a dot product in alpha too', () => {
    // (145 × -153 - 55 × 255 + 255²) / 255 is 113.
    const color = { function: 'dot3Alpha', sources: ['texture0', 'texture2', 'texture2'] };
    expect(run(stage(color, { scale: 2 }))).toEqual([113, 113, 113, 226]);
  });

  it('picks channels, inverts, and rounds before it scales', () => {
    expect(run(stage({ operands: ['gInverse', 'r', 'r'] }, { operands: ['r', 'a', 'a'] }))).toEqual(
      [155, 155, 155, 200],
    );
    // 10 × 20 / 255 is 0.78.
    expect(run(stage({ scale: 2 }, { function: 'modulate', scale: 4 }))).toEqual([255, 200, 0, 4]);
  });

  it('shows what a stage stores to the stage after next', () => {
    const [stores, reads] = [stage({ stores: true }), stage(from('buffer'), from('buffer'))];
    expect(run(reads)).toEqual([0, 0, 0, 0]);
    expect(run(stores, reads)).toEqual([9, 8, 7, 6]);
    expect(run(stores, reads, reads)).toEqual([200, 100, 0, 6]);
    expect(run(stores, reads, reads, reads)).toEqual([200, 100, 0, 6]);
  });
});

it('reads table words, signed and not', () => {
  const entries = unpack(new Uint32Array(256).with(64, 0xff_ffff).with(192, 0x7f_f000));
  expect(lookUp(entries, 0.25 + 1 / 1024)).toBe(0.75);
  expect(lookUp(entries, -0.25)).toBe(0);
  expect(lookUp(entries, -0.25, false, true)).toBe(1);
  expect(lookUp(entries, 0.5, true)).toBe(1);
  expect(lookUp(entries, -0.5 + 1 / 256, true)).toBe(0.5);
});

describe('lighting', () => {
  // The light is 60° from the normal and the eye is on it, so N·L = 1/2, N·H = cos 30° and |L + V|² = 3.
  const lamp = {
    directional: true,
    position: [Math.sqrt(0.75), 0, 0.5],
    spotVector: [0, 0, 1],
    diffuse: [0.8, 0.4, 0],
    specular0: [1, 0, 0],
    specular1: [0, 1, 1],
    distanceScale: 0,
  };
  const ramp = sampled((x) => x);
  const lit = (values, lamps = [lamp], texel = undefined) =>
    light(
      make.buildLighting(values),
      [ramp],
      { ambient: [0, 0, 0.2], lights: lamps },
      { view: [0, 0, 2], normal: [0, 0, 3], tangent: [1, 0, 1], texel },
    );
  const on = (name, input, scale = 1) => make.buildLookup({ name, input, scale });

  it('counts a table that is off as 1', () => {
    expect(lit({})).toEqual({ primary: [102, 51, 51, 255], secondary: [255, 255, 255, 255] });
    expect(lit({ geometric0: true }, [{ ...lamp, specular0: [0.8, 0, 0] }]).secondary[0]).toBe(34);
  });

  it.each([
    ['nh', 55],
    ['vh', 55],
    ['nv', 64],
    ['ln', 32],
    ['spot', 32],
    ['tangent', 32],
  ])('reads %s', (input, byte) => {
    expect(lit({ lookups: [on('d0', input, 0.25)] }).secondary[0]).toBe(byte);
  });

  it('copies red reflection to a channel with no table', () => {
    expect(lit({ lookups: [on('red', 'nh'), on('blue', 'ln', 0.5)] }).secondary).toEqual([
      255, 221, 64, 255,
    ]);
  });

  it('takes Fresnel from the last light alone', () => {
    const lamps = [{ ...lamp, position: [0, 0, 1] }, lamp];
    const { primary, secondary } = lit(
      { lookups: [on('fresnel', 'nh')], fresnelTo: 'primary' },
      lamps,
    );
    expect([primary[3], secondary[3]]).toEqual([221, 255]);
  });

  it('treats a light from behind by the two switches', () => {
    const behind = [{ ...lamp, position: [0.8, 0, -0.6] }];
    expect(lit({}, behind)).toEqual({ primary: [0, 0, 51, 255], secondary: [0, 0, 0, 255] });
    expect(lit({ clampHighlights: false }, behind).secondary[0]).toBe(255);
    expect(lit({ twoSided: true }, behind).primary[0]).toBe(122);
  });

  it('bends the normal by a map', () => {
    // Red 204 is x = 0.6, so z = 0.8 and N·L = 0.9196. Blue 153 is z = 0.2, so N·L = 0.6196.
    const texel = [204, 127.5, 153];
    expect(lit({ bump: 'normal' }, [lamp], texel).primary[0]).toBe(188);
    expect(lit({ bump: 'normal', bumpKeepsZ: true }, [lamp], texel).primary[0]).toBe(126);
  });
});

it('cuts floats short', () => {
  expect([1 / 3, -1025.9, 0].map((value) => shortFloat(value, 10))).toEqual([
    1365 / 4096,
    -1025,
    0,
  ]);
});

it('wraps, and finds cube faces', () => {
  const modes = ['repeat', 'mirror', 'clamp', 'border'];
  expect(modes.map((mode) => wrapped(mode, -0.2, 8))).toEqual([6, 1, 0, undefined]);
  expect(modes.map((mode) => wrapped(mode, 1.3, 8))).toEqual([2, 5, 7, undefined]);
  expect(onCube([2, 1, -1])).toEqual([0, 0.75, 0.25]);
  expect(onCube([1, -2, 1])).toEqual([3, 0.75, 0.25]);
});

it('tests alpha as bytes, and blends', () => {
  const passes = (alphaTest) =>
    [127, 128, 129].map((alpha) => passesAlphaTest(make.buildMaterial({ alphaTest }), alpha));
  expect(passes('greaterOrEqual')).toEqual([false, true, true]);
  expect(passes('less')).toEqual([true, false, false]);
  const glass = make.buildMaterial({
    blended: true,
    sourceFactor: 'sourceAlpha',
    targetFactor: 'sourceAlphaInverse',
  });
  expect(blend(glass, [255, 0, 100, 51], [0, 255, 200])).toEqual([51, 204, 180]);
});

it('steps fog by depth, so that it is coarse far away', () => {
  const settings = make.buildSettings({ fog: 'linear', fogStart: 0, fogEnd: 129 });
  const left = fogOf(settings, make.buildCamera({ near: 1, far: 129 }));
  // Entry i lies at 129 / (1 + i), and 86 is half-way in depth between entries 0 and 1.
  expect(left(43)).toBeCloseTo(2 / 3, 3);
  expect(left(86)).toBeCloseTo(1 / 4, 3);
});

it('draws a square under a point light', () => {
  const scene = make.buildScene({
    nodes: [{ mesh: 0 }, { position: [0, 0, 1] }, { position: [0.5, 0.5, 1] }].map((node) =>
      make.buildNode(node),
    ),
    geometries: [make.buildGeometry()],
    materials: [make.buildMaterial({ diffuse: [200, 100, 0], emission: [0, 0, 7] })],
    cameras: [make.buildCamera({ node: 1, mode: 'rotate', fovy: 90 })],
    lights: [make.buildLight({ node: 2, type: 'point', range: 4, falloff: 'linear' })],
  });
  // The light is 1, √2 or √3 away, and gives (1 - distance / 4) / distance.
  expect(shade(scene, rasterise(scene, 2))).toEqual([
    [65, 33, 7],
    [91, 46, 7],
    [91, 46, 7],
    [150, 75, 7],
  ]);
});
