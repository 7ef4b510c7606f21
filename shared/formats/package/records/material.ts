import { amount, bool, f32, index, rgb, rgba, s32, share, u32, vec2, vector } from '../fields.ts';
import { inline, record, table, type Field } from '../layout.ts';
import { TEXTURE_UNITS } from '../material-data.ts';
import * as enums from '../material-enums.ts';
import * as rules from '../material-rules.ts';
import type * as Data from '../scene-data.ts';
import { optionalBytes, string, u32Array } from '../span-fields.ts';

export const binding = record<Data.TextureBinding>(
  'Binding',
  {
    texture: index('textures'),
    mapping: enums.mapping,
    offset: vec2,
    rotation: f32(),
    scale: vec2,
    wrapU: enums.wrap,
    wrapV: enums.wrap,
    border: rgba,
    filter: enums.filter,
    minFilter: enums.filter,
    mipFilter: enums.filter,
    mipBias: f32(-16, 16 - 1 / 256),
  },
  rules.mappingFits,
);

export const lookupTable = record<Data.TableData>(
  'LookupTable',
  { words: u32Array },
  rules.entriesFit,
);

export const lookup = record<Data.LookupData>('Lookup', {
  name: enums.tableName,
  table: index('tables'),
  input: enums.tableInput,
  signed: bool,
  scale: enums.tableScale,
  perShininess: amount,
});

export const lighting = record<Data.LightingData>('Lighting', {
  enabled: bool,
  emission: enums.colorName,
  diffuse: enums.colorName,
  specular0: enums.colorName,
  specular1: enums.colorName,
  lookups: table(lookup, rules.lookupsDiffer),
  fresnelTo: enums.fresnelTo,
  clampHighlights: bool,
  twoSided: bool,
  geometric0: bool,
  geometric1: bool,
  bump: enums.bump,
  bumpUnit: u32(TEXTURE_UNITS - 1),
  bumpKeepsZ: bool,
});

function combiner<Function, Operand>(
  name: string,
  functions: Field<Function>,
  operand: Field<Operand>,
) {
  type Half = Data.Combiner<Function, Operand>;
  return record<Half>(name, {
    function: functions,
    sources: vector<Half['sources']>(3, enums.source),
    operands: vector<Half['operands']>(3, operand),
    scale: enums.stageScale,
    stores: bool,
  });
}

export const colorCombiner = combiner('ColorCombiner', enums.colorFunction, enums.colorOperand);
export const alphaCombiner = combiner('AlphaCombiner', enums.alphaFunction, enums.alphaOperand);

export const stage = record<Data.StageData>(
  'Stage',
  {
    color: inline(colorCombiner),
    alpha: inline(alphaCombiner),
    constant: rgba,
    colorFrom: enums.colorFrom,
    alphaFrom: enums.alphaFrom,
  },
  rules.stageFitsPlace,
);

export const material = record<Data.MaterialData>(
  'Material',
  {
    name: string,
    shader: index('shaders'),
    emission: rgb,
    ambient: rgb,
    diffuse: rgb,
    specular: rgb,
    specular2: rgb,
    shininess: amount,
    alpha: share,

    textures: table(binding, rules.fitTextureUnits),
    lighting: inline(lighting),
    stages: table(stage, rules.fitStages),
    buffer: rgba,
    fogged: bool,

    alphaTest: enums.comparison,
    alphaCutoff: share,
    blended: bool,
    blendEquation: enums.blendEquation,
    sourceFactor: enums.blendFactor,
    targetFactor: enums.blendFactor,
    blendConstant: rgba,
    depthTest: enums.comparison,
    depthWrite: bool,
    cull: enums.cull,
    layer: u32(3),
    priority: s32(-128, 127),

    commands: optionalBytes,
  },
  (data) => rules.unitsExist(data) ?? rules.blendsAlike(data),
);
