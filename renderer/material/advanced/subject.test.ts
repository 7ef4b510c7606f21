import { describe, expect, test } from 'vitest';
import { compileScene } from '#shared/compile/compile.ts';
import { poseProject } from '#shared/document/animation/pose.ts';
import { createMaterial, createNode } from '#shared/document/document.ts';
import { setKey } from '#shared/document/edits/keys.ts';
import { keyValue } from '#shared/document/edits/toggle-key.ts';
import { parseProject, serializeProject } from '#shared/document/file.ts';
import { PRESET_LABELS } from '#shared/document/schema/material/material.ts';
import { after, cartProject, projectOf } from '#shared/document/testing/projects.ts';
import { arrangeStages, inserted, removed, swapped } from './arrange-stages.ts';
import { whyTableIsUnseen } from './lighting-words.ts';
import { subjectOf } from './subject.ts';
import { tablePoints } from './table-shapes.ts';
import { handBack, takeOver } from './take-over.ts';

const projectWith = (values) =>
  projectOf({
    nodes: { ball: createNode('shape', 'Ball', { material: 'paint' }) },
    materials: { paint: createMaterial('Paint', values) },
  });
const set = (project, key, value, id = 'paint') =>
  after(
    project,
    subjectOf(project, id)!.target.change(key, () => value),
  );
const paint = (project) => project.materials.get('paint');
const shipped = (project) => {
  const { materials, tables, textures } = compileScene(project).data;
  return { materials, tables, textures: textures.map(({ name }) => name) };
};
const slots = (...uses) =>
  Object.fromEntries(
    uses.flatMap((use, at) => [
      [`slot${at}.texture`, '@/Bumps'],
      [`slot${at}.use`, use],
    ]),
  );

describe('taking over', () => {
  test.each(Object.keys(PRESET_LABELS))('the stages of %s ships the same', (preset) => {
    const start = projectWith({ preset, ...slots('base', 'reflection', 'normal', 'emission') });
    const own = after(start, takeOver('paint', 'stages'));
    const both = after(own, takeOver('paint', 'lighting'));
    expect(paint(both)).toMatchObject({ ownStages: true, ownLighting: true });
    expect(shipped(both)).toEqual(shipped(start));
    const back = after(both, handBack('paint', 'stages'), handBack('paint', 'lighting'));
    expect(back.document).toEqual(start.document);
  });

  test('the lighting lets no idle highlight mask crowd out a texture', () => {
    const start = projectWith({ preset: 'lambert', ...slots('specular', 'base', 'shade', 'base') });
    expect(shipped(after(start, takeOver('paint', 'lighting')))).toEqual(shipped(start));
  });

  test.each(['opaque', 'cutout', 'alpha', 'additive'])('%s as Custom draws the same', (mode) => {
    const start = projectWith({ transparency: mode });
    const custom = set(start, 'transparency', 'custom');
    expect(paint(custom).transparency).toBe('custom');
    const drawing = (project) => ({ ...shipped(project).materials[0], blendConstant: 'unread' });
    expect(drawing(custom)).toEqual(drawing(start));
    expect(drawing(set(start, 'alphaTest', 'less'))).toMatchObject({
      alphaTest: 'less',
      blended: drawing(start).blended,
      targetFactor: drawing(start).targetFactor,
    });
  });

  test('happens with a change, even to the schema’s default, and not without one', () => {
    const start = projectWith({});
    expect(set(start, 'stage0.rgb.function', 'add').document).toBe(start.document);
    expect(paint(set(start, 'stage0.rgb.function', 'replace'))).toMatchObject({
      ownStages: true,
      ownLighting: false,
      'stage0.rgb.function': 'replace',
      'stage0.rgb.sourceA': 'primary',
    });
  });

  test('by a key keys the preset’s constant, and the way back drops it', () => {
    const start = poseProject(projectWith({ reflectivity: 0.2, ...slots('reflection') }), 0, true);
    const { target } = subjectOf(start, 'paint')!;
    const keyed = after(start, target.prepared!('stage1.color', keyValue('paint', 'stage1.color')));
    expect(keyed.document.animations.timeline.tracks).toEqual({
      paint: { 'stage1.color': [expect.objectContaining({ value: '#333333' })] },
    });
    const back = after(keyed, handBack('paint', 'stages'));
    expect(back.document.animations.timeline.tracks).toEqual({});
  });

  test('a linked material marks only what differs from its preset, and leaves no edits behind', () => {
    const edited = set(cartProject(), 'stage0.rgb.scale', '2', 'source/Paint');
    const { active, original } = subjectOf(edited, 'source/Paint')!.target;
    const marked = Object.keys(active).filter((key) => active[key] !== original![key]);
    expect(marked.filter((key) => key.startsWith('stage'))).toEqual(['stage0.rgb.scale']);
    expect(after(edited, handBack('source/Paint', 'stages')).document.edits).toEqual({});
  });
});

test('stages move with their keys', () => {
  const start = after(
    set(projectWith({}), 'stage1.rgb.sourceA', 'constant'),
    setKey({ target: 'paint', property: 'stage1.color' }, 5, '#ff0000'),
  );
  const arranged = (order) => {
    const project = after(start, arrangeStages('paint', order));
    const sources = [0, 1, 2].map((at) => paint(project)[`stage${at}.rgb.sourceA`]);
    return [sources, Object.keys(project.document.animations.timeline.tracks.paint ?? {})];
  };
  expect(arranged(swapped(0, 1))).toEqual([['constant', 'primary', 'previous'], ['stage0.color']]);
  expect(arranged(inserted(1))).toEqual([['primary', 'previous', 'constant'], ['stage2.color']]);
  expect(arranged(removed(1))).toEqual([['primary', 'previous', 'previous'], []]);
});

test.each([
  ['blinn', 1, false],
  ['blinn', 30, false],
  ['blinn', 8, true],
  ['phong', 256, false],
])('a %s table of shininess %i keeps its shape as a curve', (preset, shininess, signed) => {
  const start = set(projectWith({ preset, shininess }), 'd0.signed', signed);
  const curved = set(start, 'd0.shape', 'curve');
  const exponent = shininess * (preset === 'phong' ? 4 : 1);
  const errors = tablePoints(shipped(curved).tables[0].words, signed).map(({ time, value }) =>
    Math.abs(value - Math.max(0, signed ? 2 * time - 1 : time) ** exponent),
  );
  expect(Math.max(...errors) * 255).toBeLessThan(2.1);
  expect(paint(curved)['d0.curve'].length).toBeLessThan(16);
  expect(() =>
    parseProject(new TextEncoder().encode(serializeProject(curved.document))),
  ).not.toThrow();
});

test('a table that changes nothing says why', () => {
  const why = (values, table) => whyTableIsUnseen(subjectOf(projectWith(values), 'paint')!, table);
  expect(why({}, 'd0')).toMatch(/Specular is not black/);
  expect(why({ specular: '#ffffff' }, 'd0')).toBeUndefined();
  expect(why({ specular: '#ffffff', ownStages: true }, 'd0')).toMatch(/reads Highlight/);
  expect(why({ specular: '#ffffff' }, 'green')).toMatch(/D1’s colour/);
  expect(why({}, 'fresnel')).toMatch(/reads the alpha/);
  expect(why({ preset: 'rim' }, 'fresnel')).toBeUndefined();
});
