import type { TextureUse } from '../../formats/package/scene-data.ts';
import type { Operation, Source, Stage } from './combiner.ts';

/** All that decides a material's shader. Its numbers and colours are uniforms. */
export interface MaterialStructure {
  readonly lit: boolean;
  readonly vertexColors: boolean;
  readonly alphaTest: boolean;
  /** In texture unit order. */
  readonly textures: readonly {
    readonly use: TextureUse;
    readonly uvSet: 'uv0' | 'uv1' | 'uv2';
  }[];
}

const KEEP: Operation = ['replace', 'previous'];

/** An emission texture masks the emission colour, which must then not glow everywhere as well. */
export function glowsEvenly({ textures }: MaterialStructure): boolean {
  return !textures.some(({ use }) => use === 'emission');
}

export function materialStages(structure: MaterialStructure): Stage[] {
  const { lit, vertexColors, textures } = structure;
  const texels = (wanted: TextureUse) =>
    textures.flatMap(({ use }, unit): Source[] => (use === wanted ? [`texel${unit}`] : []));

  const stages: Stage[] = [{ color: surface(structure), alpha: ['replace', 'diffuseConstant'] }];
  stages.push(...texels('base').map(multiplyBy));
  if (vertexColors) stages.push(multiplyBy('vertexColor'));
  if (lit) stages.push({ color: ['add', 'previous', 'secondary'], alpha: KEEP });
  for (const texel of texels('emission')) {
    stages.push({ color: ['multiplyAdd', texel, 'emissionConstant', 'previous'], alpha: KEEP });
  }
  return stages;
}

function surface(structure: MaterialStructure): Operation {
  if (structure.lit) return ['replace', 'primary'];
  return glowsEvenly(structure)
    ? ['add', 'diffuseConstant', 'emissionConstant']
    : ['replace', 'diffuseConstant'];
}

function multiplyBy(source: Source): Stage {
  const product: Operation = ['modulate', 'previous', source];
  return { color: product, alpha: product };
}
