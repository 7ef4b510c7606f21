import { expect, test } from 'vitest';
import { createMaterial, createNode } from '../document/document.ts';
import { projectOf } from '../document/testing/projects.ts';
import { compileScene } from './compile.ts';

const shipped = (values) =>
  compileScene(
    projectOf({
      nodes: { box: createNode('shape', 'Box', { material: 'paint' }) },
      materials: { paint: createMaterial('Paint', values) },
    }),
  ).data.geometries[0];
const attributes = (values) => shipped(values).streams.map(({ attribute }) => attribute);

test('a UV set ships only while a texture reads it, or stands in for one that does', () => {
  expect(attributes({})).toEqual(['position', 'normal']);
  expect(attributes({ 'slot0.texture': '@/Ring' })).toContain('uv0');
  expect(attributes({ 'slot0.texture': '@/Ring', 'base.uvSet': 'uv2' })).toContain('uv0');
});

test('changing a colour leaves the very same geometry', () => {
  expect(shipped({ diffuse: '#ff0000' })).toBe(shipped({}));
});
