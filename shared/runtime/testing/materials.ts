import { materialShader } from '../../compile/shaders/material-shader.ts';
import { powerTable } from '../../formats/gpu/tables.ts';
import type {
  LightingData,
  LookupData,
  MaterialData,
  ShaderData,
  Source,
  StageData,
  TableData,
  TextureBinding,
  TextureData,
} from '../../formats/package/scene-data.ts';
import {
  buildAlphaCombiner,
  buildBinding,
  buildColorCombiner,
  buildLighting,
  buildLookup,
  buildMaterial,
  buildStage,
} from '../../formats/package/testing/builders.ts';

type TextureSketch = Partial<Omit<TextureBinding, 'texture'>> & { readonly texture: TextureData };
type LookupSketch = Partial<Omit<LookupData, 'table'>> & { readonly words: Uint32Array };

/**
 * Without `stages`, it is its light or else its diffuse colour, times its vertex colours and each
 * texture that is no bump map, plus a highlight if it has a `specular` colour.
 */
export interface MaterialSketch extends Partial<Omit<MaterialData, 'textures' | 'lighting'>> {
  readonly lit?: boolean;
  readonly vertexColors?: boolean;
  readonly blend?: keyof typeof BLENDS;
  readonly textures?: readonly TextureSketch[];
  readonly lighting?: Partial<Omit<LightingData, 'lookups'>>;
  readonly lookups?: readonly LookupSketch[];
}

const BLENDED = { blended: true, depthWrite: false, sourceFactor: 'sourceAlpha' } as const;
const BLENDS = {
  opaque: {},
  alpha: { ...BLENDED, targetFactor: 'sourceAlphaInverse' },
  additive: { ...BLENDED, targetFactor: 'one' },
} as const;

const NEAREST = { filter: 'nearest', minFilter: 'nearest' } as const;

export function indexIn<T>(table: T[], item: T): number {
  return table.includes(item) ? table.indexOf(item) : table.push(item) - 1;
}

/** Combines the stage before with a source. Only `modulate` changes alpha. */
export function stageWith(name: 'modulate' | 'add', source: Source): StageData {
  const sources = ['previous', source, 'vertexColor'] as const;
  return buildStage({
    color: buildColorCombiner({ function: name, sources }),
    alpha: buildAlphaCombiner({ function: name === 'add' ? 'replace' : name, sources }),
  });
}

export function materialOf(
  sketch: MaterialSketch,
  tables: { shaders: ShaderData[]; textures: TextureData[]; tables: TableData[] },
): MaterialData {
  const { lit = true, vertexColors, blend = 'opaque', textures = [], lookups, ...own } = sketch;
  const highlight = { words: powerTable(own.shininess ?? 30, false), perShininess: 1 };
  const lighting = buildLighting({
    enabled: lit,
    specular0: own.specular ? 'specular' : 'black',
    ...own.lighting,
    lookups: (lookups ?? (own.specular ? [highlight] : [])).map(({ words, ...lookup }) =>
      buildLookup({ ...lookup, table: tables.tables.push({ words }) - 1 }),
    ),
  });
  const sources = [lit ? 'primary' : 'constant', 'vertexColor', 'vertexColor'] as const;
  const painted = [...textures.keys()].filter(
    (unit) => lighting.bump === 'none' || unit !== lighting.bumpUnit,
  );
  const material = buildMaterial({
    stages: [
      buildStage({ color: buildColorCombiner({ sources }), colorFrom: 'diffuse' }),
      ...painted.map((unit) => stageWith('modulate', `texture${unit}` as Source)),
      ...(vertexColors ? [stageWith('modulate', 'vertexColor')] : []),
      ...(own.specular ? [stageWith('add', 'secondary')] : []),
    ],
    ...BLENDS[blend],
    ...own,
    lighting,
    textures: textures.map(({ texture, ...binding }) =>
      buildBinding({
        ...NEAREST,
        ...(binding.filter && { minFilter: binding.filter }),
        ...binding,
        texture: indexIn(tables.textures, texture),
      }),
    ),
  });
  return { ...material, shader: indexIn(tables.shaders, materialShader(material)) };
}
