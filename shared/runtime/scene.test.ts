import type { BufferGeometry, Mesh, RawShaderMaterial, Texture } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { writePackage } from '../formats/package/write.ts';
import * as runtime from './index.ts';
import { expectClose } from './testing/close.ts';
import { drawn, positions } from './testing/effects.ts';
import { partObjects } from './testing/objects.ts';
import { quad, quarters, sceneOf, type NodeSketch } from './testing/scenes.ts';

const { FormatError, loadPackage, Scene } = runtime;

test('the public names are these', () => {
  expect(Object.keys(runtime).sort()).toEqual([
    'ArchivePlayer',
    'FormatError',
    'PACKED_FONT_HEAD_BYTES',
    'PackedFontStream',
    'Player',
    'Scene',
    'SeekableHandle',
    'SequenceHandle',
    'SoundHandle',
    'VOICE_COUNT',
    'Voices',
    'WebAudioOutput',
    'charactersToDraw',
    'layoutText',
    'loadPackage',
    'openPackedFont',
    'openSound',
    'openSpeakers',
    'packedFontMemory',
    'projectionForScreen',
    'stereoPair',
    'voicesFor',
  ]);
});

test('a package loads from either kind of bytes, and its things are found by name', () => {
  const bytes = writePackage(
    sceneOf([
      { name: 'Box', material: {} },
      { name: 'Eye', camera: {} },
      { name: 'Sun', light: {} },
      { name: 'Fire', emitter: {} },
    ]),
    {},
  );
  for (const scene of [loadPackage(bytes), loadPackage(bytes.slice().buffer)]) {
    expect(scene.findNode('Sun')).toBe(scene.nodes[2]);
    expect(scene.findMesh('Box')).toBe(scene.nodes[0]!.mesh);
    expect(scene.findMaterial('Box')).toBe(scene.meshes[0]!.parts[0]!.material);
    expect(scene.findCamera('Eye')).toBe(scene.camera);
    expect(scene.findLight('Sun')?.node).toBe(scene.nodes[2]);
    expect(scene.findEmitter('Fire')?.node).toBe(scene.nodes[3]);
    expect(scene.findCamera('Sun')).toBeUndefined();
  }
  expect(() => loadPackage(bytes.subarray(0, 100))).toThrow(FormatError);
});

test('bounds cover the shown meshes of the scene or of a subtree', () => {
  const scene = new Scene(
    sceneOf([
      { position: [10, 0, 0], scale: [2, 2, 2] },
      { parent: 0, material: {} },
      { parent: 0, position: [50, 0, 0], visible: false, material: {} },
      { material: {} },
    ]),
  );
  const { min, max } = scene.bounds();
  expectClose([...min, ...max], [-1, -2, 0, 12, 2, 0]);
  expectClose(scene.bounds(scene.nodes[0]).min, [8, -2, 0]);
  expect(scene.bounds(scene.nodes[2]).isEmpty()).toBe(true);
});

describe('time', () => {
  test('a stall is not caught up, and nonsense intervals are ignored', () => {
    const scene = new Scene(sceneOf([]));
    expect([600, NaN, -1, Infinity].map((seconds) => scene.advance(seconds))).toEqual([
      15, 0, 0, 15,
    ]);
    expect(scene.frame).toBe(30);
  });

  test('frames are whole and never negative', () => {
    const scene = new Scene(sceneOf([{ emitter: {} }]));
    scene.seek(9.7);
    scene.step(-4);
    expect([scene.frame, scene.emitters[0]!.count]).toEqual([5, 5]);
    scene.seek(-3);
    expect(scene.frame).toBe(0);
    expect(() => scene.seek(NaN)).toThrow(RangeError);
  });

  test('only a shown emitter that emits makes a scene animated', () => {
    const sketches = [{ emitter: {} }, { emitter: { rate: 0 } }, { emitter: {}, visible: false }];
    const animated = sketches.map((sketch) => new Scene(sceneOf([sketch])).animated);
    expect(animated).toEqual([true, false, false]);
  });
});

describe('update', () => {
  const textured = (name: string, lit: boolean): NodeSketch => ({
    name,
    geometry: quad(),
    material: { lit, textures: [{ texture: quarters([1, 2, 3, 4]) }] },
  });

  function watch(scene: runtime.Scene, index: number) {
    const { geometry, material } = partObjects(scene)[index] as Mesh<
      BufferGeometry,
      RawShaderMaterial
    >;
    const texture = material.uniforms.textureUnit0!.value as Texture;
    const resources = [geometry, material, texture];
    return { resources, disposals: resources.map((resource) => vi.spyOn(resource, 'dispose')) };
  }

  test('resources survive a change of index, and unused ones are freed', () => {
    const [first, second] = [textured('First', true), textured('Second', false)];
    const scene = new Scene(sceneOf([first, second]));
    const [gone, kept] = [watch(scene, 0), watch(scene, 1)];
    scene.update(sceneOf([second]));

    for (const dispose of gone.disposals) expect(dispose).toHaveBeenCalledOnce();
    for (const dispose of kept.disposals) expect(dispose).not.toHaveBeenCalled();
    watch(scene, 0).resources.forEach((resource, at) => expect(resource).toBe(kept.resources[at]));
    expect(partObjects(scene)).toHaveLength(1);
  });

  test('the frame and the chosen camera are kept', () => {
    const [a, b] = ['A', 'B'].map((name) => ({ name, camera: {} }));
    const scene = new Scene(sceneOf([a!, b!]));
    scene.camera = scene.cameras[1]!;
    scene.seek(12);
    scene.update(sceneOf([{}, a!, b!]));
    expect(scene.frame).toBe(12);
    expect(scene.camera).toBe(scene.cameras[1]);
    scene.update(sceneOf([a!]));
    expect(scene.camera.name).toBe('A');
  });

  test('an edited emitter shows what a fresh scene does at that frame', () => {
    const scene = new Scene(sceneOf([{ emitter: {} }]));
    const edited = sceneOf([{ emitter: { sizeOverLife: [{ time: 0, value: 3 }] } }]);
    const fresh = new Scene(edited);
    scene.step(90);
    scene.update(edited);
    fresh.seek(90);
    expect(scene.emitters[0]!.count).toBe(60);
    expect(drawn(scene.emitters[0]!)).toEqual(drawn(fresh.emitters[0]!));
  });

  test('an emitter that only moved, in space and in the lists, keeps its particles', () => {
    const fire = (x: number): NodeSketch => ({
      name: 'Fire',
      position: [x, 0, 0],
      emitter: { speed: [0, 0] },
    });
    const scene = new Scene(sceneOf([fire(1)]));
    scene.step();
    scene.update(sceneOf([{ material: {}, emitter: { speed: [0, 0] } }, fire(2)]));
    scene.step();
    scene.step();
    expect(positions(scene.findEmitter('Fire')!).map(({ x }) => x)).toEqual([1, 1, 2]);
  });
});
