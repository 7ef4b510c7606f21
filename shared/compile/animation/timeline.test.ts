import { expect, test } from 'vitest';
import { SCENE } from '../../document/animation/animation.ts';
import { createNode } from '../../document/document.ts';
import { setKey } from '../../document/edits/keys.ts';
import { addNode } from '../../document/edits/nodes.ts';
import { resolveProject, schemaOf } from '../../document/resolve.ts';
import { nodeSchemas } from '../../document/schema/node.ts';
import {
  after,
  CART,
  CART_DOCUMENT,
  cartProject,
  loaded,
} from '../../document/testing/projects.ts';
import { setValues } from '../../document/edits/values.ts';
import { MEMBER_SIZES } from '../../formats/package/members.ts';
import { componentsOf, sampleTrack } from '../../runtime/animation/sample.ts';
import { compileScene } from '../compile.ts';

const keyed = (project, target, property, ...keys) =>
  after(project, ...keys.map(([frame, value]) => setKey({ target, property }, frame, value)));
const tracksIn = (project) => compileScene(project).data.clips.at(-1).tracks;
const trackFor = (project, name) => tracksIn(project).find(({ member }) => member === name);

const SHIPS_AS = { 'text zoom': 'size', 'text offset': 'position' };

test('every property that says it animates ships as a track of the right size', () => {
  const kinds = Object.keys(nodeSchemas).filter((kind) => kind !== 'model');
  const project = after(
    cartProject(),
    ...kinds.map((kind) => addNode(kind, createNode(kind, kind))),
    setValues('source/Paint', { ownStages: true, 'stage5.rgb.sourceA': 'slot0' }),
  );
  for (const id of [...kinds, 'source/Paint']) {
    const object = project.nodes.get(id) ?? project.materials.get(id);
    for (const [name, { animates, type, when = {} }] of Object.entries(schemaOf(object))) {
      // Only the first slot has a texture to move.
      if (!animates || /^slot[1-7]/.test(name)) continue;
      const needed = Object.entries(when).map(([key, [value]]) => [key, value]);
      const ready = after(project, setValues(id, Object.fromEntries(needed)));
      const [track] = tracksIn(
        keyed(ready, id, name, [0, type === 'weights' ? [1] : object[name]]),
      );
      const field = SHIPS_AS[`${id} ${name}`] ?? name.split('.').at(-1);
      expect(track?.member.split('.')[1], `${id} ${name}`).toBe(field);
      expect(componentsOf(track)).toBe(MEMBER_SIZES[track.member] || 1);
    }
  }
});

test('a whole turn spins, though its ends are the same rotation', () => {
  const project = keyed(
    cartProject(),
    'model/Wheel',
    'rotation',
    [0, [0, 0, 0]],
    [60, [0, 0, 360]],
  );
  const [x, y, z] = sampleTrack(trackFor(project, 'node.rotation'), 30);
  expect([x, y, Math.abs(z)]).toEqual([0, 0, 1].map((each) => expect.closeTo(each, 3)));
});

test('a tinted ambient follows the diffuse colour', () => {
  const project = keyed(cartProject(), 'source/Paint', 'diffuse', [0, '#000000'], [10, '#c86400']);
  const half = [100, 50, 0].map((each) => expect.closeTo(each, -0.3));
  expect(sampleTrack(trackFor(project, 'material.ambient'), 5)).toEqual(half);
});

test('cuts name cameras by place, and skip one that is gone', () => {
  const cameras = after(
    cartProject(),
    addNode('a', createNode('camera', 'A')),
    addNode('b', createNode('camera', 'B')),
  );
  const { times, values } = trackFor(
    keyed(cameras, SCENE, 'camera', [0, 'b'], [5, 'gone'], [9, 'a']),
    'scene.camera',
  );
  expect([[...times], [...values]]).toEqual([
    [0, 9],
    [1, 0],
  ]);
});

test('placements share their clips and each binds its own nodes', () => {
  const clipOn = (name, target) => ({
    name,
    frames: 1,
    tracks: [{ target, member: 'node.visible' }],
  });
  const nodes = {
    ...CART_DOCUMENT.nodes,
    other: { ...CART_DOCUMENT.nodes.model, order: 1, clip: 'source/B' },
  };
  const compile = (...clips) =>
    compileScene(resolveProject({ ...CART_DOCUMENT, nodes }, loaded({ ...CART, clips }))).data;

  const { clips, animators } = compile(clipOn('A', 0), clipOn('B', 0));
  expect(clips).toHaveLength(2);
  expect(
    animators.map(({ node, playing, targets }) => [
      node,
      playing,
      targets.map((each) => each.node),
    ]),
  ).toEqual([
    [0, [0], [1, 2]],
    [3, [1], [4, 5]],
  ]);
  expect(compile(clipOn('A', 0), clipOn('B', 1)).animators[0].playing).toEqual([0, 1]);
});
