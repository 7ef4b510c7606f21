import type { Id } from '../document/document.ts';
import { linkedId } from '../document/ids.ts';
import type { Project } from '../document/resolve.ts';
import type { SourceMesh } from '../document/sources.ts';
import type { TextureData } from '../formats/package/scene-data.ts';
import { makeMap, MAPS } from './maps.ts';
import { MESHES } from './meshes.ts';
import { drawPixelFont } from './pixel-font/pixel-font.ts';
import { makeTexture, SPRITES } from './sprites.ts';

/** No asset can have this id, so what it owns is the same in every project and needs no file. */
const OWNER = '@';

/** Something that is made the first time that it is used. */
export interface BuiltIn<Value> {
  readonly name: string;
  get(): Value;
}

function catalogue<Recipe, Value>(
  recipes: Record<string, Recipe>,
  make: (name: string, recipe: Recipe) => Value,
) {
  const entries = Object.entries(recipes).map(
    ([name, recipe]): [Id, BuiltIn<Value> & { recipe: Recipe }] => {
      let value: Value | undefined;
      return [builtInId(name), { name, recipe, get: () => (value ??= make(name, recipe)) }];
    },
  );
  return new Map(entries);
}

export const builtInId = (name: string): Id => linkedId(OWNER, name);

export const BUILT_IN_SPRITES = catalogue(SPRITES, makeTexture);
export const BUILT_IN_MAPS = catalogue(MAPS, makeMap);
export const BUILT_IN_TEXTURES = new Map<Id, BuiltIn<TextureData>>([
  ...BUILT_IN_MAPS,
  ...BUILT_IN_SPRITES,
]);
export const BUILT_IN_MESHES = catalogue(MESHES, (name, geometries): SourceMesh => ({
  name,
  parts: geometries().map((geometry) => ({ geometry, material: '' })),
}));
export const BUILT_IN_FONTS = catalogue({ Pixel: drawPixelFont }, (_name, draw) => draw());

export function findTexture(
  { textures }: Pick<Project, 'textures'>,
  id: Id | null,
): TextureData | undefined {
  return textures.get(id ?? '') ?? BUILT_IN_TEXTURES.get(id ?? '')?.get();
}

export function findMesh(
  { meshes }: Pick<Project, 'meshes'>,
  id: Id | null,
): SourceMesh | undefined {
  return meshes.get(id ?? '') ?? BUILT_IN_MESHES.get(id ?? '')?.get();
}
