import type { ProjectDocument } from '../document/document.ts';
import { resolveProject } from '../document/resolve.ts';
import type { AssetStates } from '../document/sources.ts';
import type { ProjectTexture } from '../document/textures.ts';
import type { SceneData, TextureData } from '../formats/package/scene-data.ts';
import { compileScene } from './compile.ts';

/** The scene as it ships. `encode` is given those of its textures that import did not settle. */
export async function compileBest(
  document: ProjectDocument,
  assets: AssetStates,
  encode: (textures: readonly ProjectTexture[]) => Promise<readonly TextureData[]>,
): Promise<SceneData> {
  const project = resolveProject(document, assets);
  const { data, textureIds } = compileScene(project);
  const wanting = textureIds
    .flatMap((id) => project.textureStates.get(id) ?? [])
    .filter(({ stage }) => stage !== 'best');
  if (wanting.length === 0) return data;
  const encoded = await encode(wanting);
  const results = new Map(wanting.map(({ key }, at) => [key, { data: encoded[at], isBest: true }]));
  return compileScene(resolveProject(document, assets, { results })).data;
}
