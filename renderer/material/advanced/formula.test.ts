import { describe, expect, test } from 'vitest';
import { createMaterial } from '#shared/document/document.ts';
import { pipelineOf } from '#shared/document/material/pipeline.ts';
import { inGroup } from '#shared/document/schema/material/group.ts';
import { cartProject } from '#shared/document/testing/projects.ts';
import { bufferAt, formulaOf } from './formula.ts';

const project = cartProject();
const [bark] = project.textures.keys();

function formulas(values, at = 0) {
  const pipeline = pipelineOf(createMaterial('', { 'slot0.texture': bark, ...values }), project);
  return (['rgb', 'a'] as const).map((half) => formulaOf(pipeline, at, half, { slot0: 'bark' }));
}

const own = (stage, at = 1) => formulas({ ownStages: true, ...inGroup(`stage${at}`, stage) }, at);
const ABC = { sourceA: 'previous', sourceB: 'constant', sourceC: 'slot0' };

describe('a stage’s formula', () => {
  test('is the preset’s, with textures and colours by name', () => {
    expect(formulas({})).toEqual(['Light × bark + Highlight', 'Material × bark']);
    expect(formulas({ preset: 'unlit' }, 1)[0]).toBe('Previous + Emission');
  });

  test.each([
    ['replace', 'Previous × 2'],
    ['modulate', 'Previous × Constant × 2'],
    ['add', '(Previous + Constant) × 2'],
    ['addSigned', '(Previous + Constant − ½) × 2'],
    ['subtract', '(Previous − Constant) × 2'],
    ['interpolate', '(Mix Constant to Previous by bark) × 2'],
    ['multiplyAdd', '(Previous × Constant + bark) × 2'],
    ['addMultiply', '(Previous + Constant) × bark × 2'],
    ['dot3', '(Previous · Constant) × 2'],
  ])('scales the whole of %s', (name, formula) => {
    expect(own(inGroup('rgb', { ...ABC, function: name, scale: '2' }))[0]).toBe(formula);
  });

  test('names the part of a source, and brackets an inverse unless it stands alone', () => {
    const stage = {
      ...inGroup('rgb', { ...ABC, function: 'modulate', operandA: 'rgbInverse', operandB: 'a' }),
      ...inGroup('a', { sourceA: 'slot0', operandA: 'gInverse' }),
      colorFrom: 'diffuse',
      alphaFrom: 'material',
    };
    expect(own(stage)).toEqual(['(1 − Previous) × Material’s alpha', '1 − bark’s green']);
  });

  test('stores only where the device can', () => {
    expect(own({ 'a.stores': true }, 3)).toEqual(['Previous', 'Previous → buffer']);
    expect(own({ 'a.stores': true }, 4)).toEqual(['Previous', 'Previous']);
  });

  test('names the vertex colour where that stands in', () => {
    expect(own({ 'a.sourceA': 'slot5' }, 0)).toEqual(['Vertex colour', 'Vertex colour']);
  });

  test('gives the alpha a dot product that covers it, at its own scale', () => {
    const stage = { ...inGroup('rgb', { ...ABC, function: 'dot3Alpha' }), 'a.scale': '4' };
    expect(own(stage)).toEqual(['Previous · Constant', '(Previous · Constant) × 4']);
  });
});

test('the buffer gives what was stored two or more stages before', () => {
  const material = createMaterial('', { 'stage0.rgb.stores': true, 'stage2.rgb.stores': true });
  const held = (half) => [0, 1, 2, 3, 4, 5].map((at) => bufferAt(material, at, half));
  expect(held('rgb')).toEqual(['zero', 'start', 0, 0, 2, 2]);
  expect(held('a')).toEqual(['zero', 'start', 'start', 'start', 'start', 'start']);
});
