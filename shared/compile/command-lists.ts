import type { Id } from '../document/document.ts';
import type { Project } from '../document/resolve.ts';
import { CommandLists } from '../formats/gpu/commands/lists.ts';
import { recordMaterial, type Surroundings } from '../formats/gpu/commands/record/material.ts';
import { NONE, type SceneData } from '../formats/package/scene-data.ts';
import { Scene } from '../runtime/scene.ts';
import type { CompiledScene } from './compile.ts';
import { Resources } from './resources.ts';

/** Each material gains its list. This plays the scene's first frame, so it is not for every edit. */
export function withCommandLists(data: SceneData): SceneData {
  const surroundingsOf = atStart(data);
  const materials = data.materials.map((material, index) => ({
    ...material,
    commands: exported(data, index, surroundingsOf(index)),
  }));
  return { ...data, materials };
}

/** What a package would carry for a material. One that no mesh uses is lit as at the origin. */
export function commandListOf(
  project: Project,
  { data, materialIds }: CompiledScene,
  id: Id,
): Uint8Array {
  const index = materialIds.indexOf(id);
  const surroundings = atStart(data)(index);
  if (index !== NONE) return exported(data, index, surroundings);
  const alone = new Resources(project);
  const own = alone.material(id);
  return exported(alone.tables, own, surroundings);
}

function exported(
  data: Pick<SceneData, 'materials' | 'textures' | 'tables'>,
  material: number,
  surroundings: Surroundings,
): Uint8Array {
  const lists = new CommandLists();
  const list = lists.create();
  recordMaterial(list, data.materials[material]!, data, surroundings);
  return lists.export(list.id);
}

/** The lights and fog of each material's first mesh, from the start camera at frame 0. */
function atStart(data: SceneData): (material: number) => Surroundings {
  const scene = new Scene(data);
  const { camera } = scene;
  const table = scene.deviceFog(camera);
  const fog = table && { color: scene.fogColor, table };

  const firsts = new Map<number, { node: number; part: number }>();
  data.nodes.forEach(({ mesh }, node) => {
    data.meshes[mesh]?.parts.forEach(({ material }, part) => {
      if (!firsts.has(material)) firsts.set(material, { node, part });
    });
  });
  return (material) => {
    const first = firsts.get(material);
    const node = first && scene.nodes[first.node];
    return {
      lights: scene.deviceLights(camera, node, first && node?.mesh?.parts[first.part]),
      fog,
    };
  };
}
