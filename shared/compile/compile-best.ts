import type { ProjectDocument } from '../document/document.ts';
import { resolveProject } from '../document/resolve.ts';
import type { AssetStates } from '../document/sources.ts';
import { isChangingKind, type Encoding, type ProjectTexture } from '../document/textures.ts';
import type { SceneData, TextureData } from '../formats/package/scene-data.ts';
import { compileScene } from './compile.ts';

/** The scene as it ships. `encode` is given those of its textures that import did not settle. */
export async function compileBest(
  document: ProjectDocument,
  assets: AssetStates,
  encode: (textures: readonly ProjectTexture[]) => Promise<readonly TextureData[]>,
): Promise<SceneData> {
  const results = new Map<string, Encoding>();
  // A cube map is bound only once it is one, which can change what else its material binds.
  for (;;) {
    const project = resolveProject(document, assets, { results });
    const { data, textureIds } = compileScene(project);
    const wanting = [...project.textureStates]
      .filter(([id, texture]) => textureIds.includes(id) || isChangingKind(texture))
      .flatMap(([, texture]) => (texture.stage === 'best' ? [] : texture));
    if (wanting.length === 0) return data;
    const encoded = await encode(wanting);
    wanting.forEach(({ key }, at) => results.set(key, { data: encoded[at], isBest: true }));
  }
}
