/** The stored numbers of a material's options. They are the device's own wherever it has any. */
import { choice, numberChoice } from './fields.ts';
import type * as Data from './material-data.ts';

export const mapping = choice<Data.Mapping>('Mapping', {
  uv0: 0,
  uv1: 1,
  uv2: 2,
  sphere: 3,
  cube: 4,
  projection: 5,
});

export const wrap = choice<Data.WrapMode>('Wrap', { clamp: 0, border: 1, repeat: 2, mirror: 3 });

export const filter = choice<Data.FilterMode>('Filter', { nearest: 0, linear: 1 });

export const colorName = choice<Data.ColorName>('ColorName', {
  black: 0,
  emission: 1,
  ambient: 2,
  diffuse: 3,
  specular: 4,
  specular2: 5,
});

export const tableName = choice<Data.TableName>('TableName', {
  d0: 0,
  d1: 1,
  fresnel: 3,
  blue: 4,
  green: 5,
  red: 6,
});

export const tableInput = choice<Data.TableInput>('TableInput', {
  nh: 0,
  vh: 1,
  nv: 2,
  ln: 3,
  spot: 4,
  tangent: 5,
});

export const tableScale = numberChoice<Data.TableScale>('TableScale', {
  1: 0,
  2: 1,
  4: 2,
  8: 3,
  0.25: 6,
  0.5: 7,
});

export const fresnelTo = choice<Data.LightingData['fresnelTo']>('FresnelTo', {
  primary: 1,
  secondary: 2,
  both: 3,
});

export const bump = choice<Data.LightingData['bump']>('Bump', { none: 0, normal: 1, tangent: 2 });

export const source = choice<Data.Source>('Source', {
  vertexColor: 0,
  primary: 1,
  secondary: 2,
  texture0: 3,
  texture1: 4,
  texture2: 5,
  buffer: 13,
  constant: 14,
  previous: 15,
});

export const colorOperand = choice<Data.ColorOperand>('ColorOperand', {
  rgb: 0,
  rgbInverse: 1,
  a: 2,
  aInverse: 3,
  r: 4,
  rInverse: 5,
  g: 8,
  gInverse: 9,
  b: 12,
  bInverse: 13,
});

export const alphaOperand = choice<Data.AlphaOperand>('AlphaOperand', {
  a: 0,
  aInverse: 1,
  r: 2,
  rInverse: 3,
  g: 4,
  gInverse: 5,
  b: 6,
  bInverse: 7,
});

export const alphaFunction = choice<Data.AlphaFunction>('AlphaFunction', {
  replace: 0,
  modulate: 1,
  add: 2,
  addSigned: 3,
  interpolate: 4,
  subtract: 5,
  multiplyAdd: 8,
  addMultiply: 9,
});

export const colorFunction = choice<Data.ColorFunction>('ColorFunction', {
  ...alphaFunction.codes,
  dot3: 6,
  dot3Alpha: 7,
});

export const stageScale = numberChoice<1 | 2 | 4>('StageScale', { 1: 0, 2: 1, 4: 2 });

export const colorFrom = choice<Data.StageData['colorFrom']>('ColorFrom', {
  ...colorName.codes,
  own: 6,
});

export const alphaFrom = choice<Data.StageData['alphaFrom']>('AlphaFrom', { own: 0, material: 1 });

export const comparison = choice<Data.Comparison>('Comparison', {
  never: 0,
  always: 1,
  equal: 2,
  notEqual: 3,
  less: 4,
  lessOrEqual: 5,
  greater: 6,
  greaterOrEqual: 7,
});

export const blendEquation = choice<Data.BlendEquation>('BlendEquation', {
  add: 0,
  subtract: 1,
  reverseSubtract: 2,
  min: 3,
  max: 4,
});

export const blendFactor = choice<Data.BlendFactor>('BlendFactor', {
  zero: 0,
  one: 1,
  sourceColor: 2,
  sourceColorInverse: 3,
  targetColor: 4,
  targetColorInverse: 5,
  sourceAlpha: 6,
  sourceAlphaInverse: 7,
  constantColor: 10,
  constantColorInverse: 11,
  constantAlpha: 12,
  constantAlphaInverse: 13,
});

export const cull = choice<Data.Cull>('Cull', { none: 0, front: 1, back: 2 });
