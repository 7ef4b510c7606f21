import { Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { SCENE } from '../animation/animation.ts';
import { poseProject } from '../animation/pose.ts';
import { createNode } from '../document.ts';
import { parseProject, serializeProject } from '../file.ts';
import { resolveProject } from '../resolve.ts';
import { after, CART, CART_DOCUMENT, cartProject, counter, loaded } from '../testing/projects.ts';
import { copyNodes, pasteNodes } from './copy.ts';
import { setKey } from './keys.ts';
import { addNode, deleteNodes, moveNodes } from './nodes.ts';
import { keyStateOf, keyValue, unkeyValue } from './toggle-key.ts';
import { transformNodes } from './transform.ts';
import { setSceneValues, setValues } from './values.ts';

const WHEEL = 'model/Wheel';
const editAt = (project, frame, edit, autoKey = false) =>
  after(poseProject(project, frame, autoKey), edit);
const keysIn = ({ document }, target = WHEEL, property = 'position') =>
  document.animations.timeline?.tracks[target]?.[property]?.map(({ frame, value }) => [
    frame,
    value,
  ]);
const rolling = () => editAt(cartProject(), 60, setValues(WHEEL, { position: [6, 0, 0] }), true);

test('auto-key keys what changed, from the value that it had, and leaves the rest value', () => {
  const move = transformNodes([WHEEL], new Matrix4().makeTranslation(4, 0, 0));
  const project = editAt(cartProject(), 60, move, true);
  expect(Object.keys(project.document.animations.timeline.tracks[WHEEL])).toEqual(['position']);
  expect(keysIn(project)).toEqual([
    [0, [2, 0, 0]],
    [60, [6, 0, 0]],
  ]);
  expect(project.document.edits).toEqual({});
  expect(poseProject(project, 30).nodes.get(WHEEL).position).toEqual([4, 0, 0]);
});

test('a value that has keys is keyed without auto-key, from its pose, at the looped frame', () => {
  const lift = transformNodes([WHEEL], new Matrix4().makeTranslation(0, 1, 0));
  expect(keysIn(editAt(rolling(), 330, lift))[1]).toEqual([30, [4, 1, 0]]);
  expect(editAt(cartProject(), 30, lift).document.animations).toEqual({});
});

test('ticking Playing keys a start, and the sound shows as off until it is first reached', () => {
  const silent = after(
    cartProject(),
    addNode('bell', createNode('sound', 'Bell', { plays: 'timeline' })),
  );
  const rung = editAt(silent, 20, setValues('bell', { playing: true }));
  expect(keysIn(rung, 'bell', 'playing')).toEqual([[20, true]]);
  const playingAt = (frame) => poseProject(rung, frame).nodes.get('bell').playing;
  const secondLap = rung.document.animations.timeline.frames + 5;
  expect([0, 19, 20, secondLap].map(playingAt)).toEqual([false, false, true, true]);
  const earlier = editAt(rung, 5, setValues('bell', { playing: true }));
  expect(keysIn(earlier, 'bell', 'playing').map(([frame]) => frame)).toEqual([5, 20]);
});

test('auto-key reaches materials and the scene, but not names or reparenting', () => {
  const painted = editAt(
    cartProject(),
    9,
    setValues('source/Paint', { name: 'Gloss', alpha: 0.5 }),
    true,
  );
  expect(keysIn(painted, 'source/Paint', 'alpha')).toEqual([
    [0, 1],
    [9, 0.5],
  ]);
  expect(painted.document.edits).toEqual({ 'source/Paint': { name: 'Gloss' } });
  const dusk = editAt(cartProject(), 9, setSceneValues({ background: '#102030' }), true);
  expect(keysIn(dusk, SCENE, 'background')[1]).toEqual([9, '#102030']);
  expect(editAt(cartProject(), 9, moveNodes([WHEEL], null), true).document.animations).toEqual({});
});

test('a part that a model’s clip moves is edited from its pose', () => {
  const times = Float32Array.of(0, 10);
  const slide = {
    target: 1,
    member: 'node.position',
    interpolation: 'linear',
    times,
    values: Float32Array.of(0, 0, 0, 0, 0, 10),
  };
  const project = resolveProject(
    CART_DOCUMENT,
    loaded({ ...CART, clips: [{ name: 'Slide', frames: 10, tracks: [slide] }] }),
  );
  const lift = transformNodes([WHEEL], new Matrix4().makeTranslation(0, 1, 0));
  expect(keysIn(editAt(project, 14, lift))).toEqual([[14, [0, 1, 4]]]);
});

test('removing the last key keeps the value on show', () => {
  const once = editAt(rolling(), 0, unkeyValue(WHEEL, 'position'));
  expect([0, 60].map((frame) => keyStateOf(poseProject(once, frame), WHEEL, 'position'))).toEqual([
    'between',
    'key',
  ]);
  const none = editAt(once, 60, unkeyValue(WHEEL, 'position'));
  expect(none.document.animations.timeline.tracks).toEqual({});
  expect(none.nodes.get(WHEEL).position).toEqual([6, 0, 0]);
});

test('keys are copied and deleted with their node', () => {
  const project = rolling();
  const pasted = after(project, pasteNodes(copyNodes(project, ['model']), counter()).edit);
  expect(keysIn(pasted, 'new1/Wheel')).toEqual(keysIn(project));
  expect(
    Object.keys(after(pasted, deleteNodes(['model'])).document.animations.timeline.tracks),
  ).toEqual(['new1/Wheel']);
});

test('a key is saved on one line, whatever its text, and lengthens its animation', () => {
  const clip = 'source/Run  {"frame": 1} fast';
  const { document } = after(
    rolling(),
    setKey({ target: 'model', property: 'clip' }, 400, clip),
    keyValue(WHEEL, 'visible'),
  );
  const text = serializeProject(document);
  expect(text).toContain('{ "frame": 60, "value": [6, 0, 0], "ease": "cubic" }');
  expect(text).toContain('{ "frame": 0, "value": true, "ease": "step" }');
  expect(parseProject(new TextEncoder().encode(text))).toEqual(document);
  expect(document.animations.timeline.frames).toBe(400);
});
