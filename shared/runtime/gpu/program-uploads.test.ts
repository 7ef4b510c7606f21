import type { WebGLRenderer } from 'three';
import { expect, test } from 'vitest';
import { ProgramUploads } from './program-uploads.ts';

const [MATTE, GLOSSY] = ['matte', 'glossy'].map((fragment) => ({ vertex: '', fragment }));
const newRenderer = () => ({ info: { render: { frame: 1 } } }) as WebGLRenderer;

test('each program is sent the values once, until they change', () => {
  const [uploads, renderer] = [new ProgramUploads(), newRenderer()];
  const draws = () => [MATTE, GLOSSY, MATTE].map((shader) => uploads.claim(renderer, shader));
  expect(draws()).toEqual([true, true, false]);
  expect(draws()).toEqual([false, false, false]);
  uploads.forget();
  expect(draws()).toEqual([true, true, false]);
});

test('they are sent again after another scene, picture, renderer or context', () => {
  const [uploads, renderer] = [new ProgramUploads(), newRenderer()];
  uploads.claim(renderer, MATTE);
  for (const interrupt of [
    () => new ProgramUploads().claim(renderer, MATTE),
    () => expect(uploads.claim(newRenderer(), MATTE)).toBe(true),
    () => (renderer.info = newRenderer().info),
    () => renderer.info.render.frame++,
  ]) {
    interrupt();
    expect([uploads.claim(renderer, MATTE), uploads.claim(renderer, MATTE)]).toEqual([true, false]);
  }
});
