import { expect, it } from 'vitest';
import { createNode } from '../document/document.ts';
import { addNode } from '../document/edits/nodes.ts';
import { setValues } from '../document/edits/values.ts';
import { after, projectOf } from '../document/testing/projects.ts';
import { compileScene } from './compile.ts';
import { fitParallax } from './stereo-checks.ts';

const add = (kind, name, values) => addNode(name, createNode(kind, name, values));
const withCamera = (values) => after(projectOf({}), add('camera', 'Eye', values));
const messages = (project) => compileScene(project).problems.map(({ message }) => message);

/** A unit is 7.68 mm, so the far plane is 768 mm behind the screen: 62 × 768 / (768 + 289) = 45.05. */
const REALISTIC = { stereoMethod: 'realistic', fovy: 90, aspect: 1, depthLevel: 5, far: 105 };

it('warns when Realistic passes the limit, and fits the strength to it', () => {
  const project = withCamera(REALISTIC);
  expect(compileScene(project).problems).toMatchObject([
    {
      message: expect.stringContaining('“Eye” reaches 45.1 mm'),
      fix: { type: 'fitParallax', id: 'Eye' },
    },
  ]);
  const fitted = after(project, fitParallax('Eye'));
  expect(fitted.nodes.get('Eye')).toMatchObject({ stereoStrength: 0.22 });
  expect(messages(fitted)).toEqual([]);
  expect(messages(after(fitted, setValues('Eye', { stereoStrength: 0.23 })))).toHaveLength(1);
});

it.each([
  { far: 1e9 },
  { ...REALISTIC, far: 6 },
  { ...REALISTIC, projection: 'orthographic' },
  { near: 0.3, wScale: 3.334 },
])('has nothing to say of %o', (values) => {
  expect(messages(withCamera(values))).toEqual([]);
});

it.each([
  [{ near: 2, far: 10, wScale: 1 }, /within 6 m the same depth.* to 0.5\./],
  [
    { near: 2, far: 10, wScale: 4, projection: 'orthographic' },
    /within 8 m the same depth.* to 1\./,
  ],
])('warns of a W scale that flattens what is near: %o', (values, message) => {
  expect(messages(withCamera(values))).toEqual([expect.stringMatching(message)]);
});

it('names the costliest emitter of a scene that is over the particle budget', () => {
  const heavy = { rate: 1000, life: [60, 60], noise: 1 };
  const project = after(
    projectOf({}),
    add('emitter', 'Modest', {}),
    add('effect', 'Storm', {}),
    add('emitter', 'Heavy', { ...heavy, parent: 'Storm', drawAs: 'trail' }),
  );
  expect(compileScene(project).problems).toMatchObject([
    { message: expect.stringContaining('over the particle budget'), subject: { id: 'Heavy' } },
  ]);
  expect(messages(after(project, setValues('Heavy', { rate: 10 })))).toEqual([]);
});
