import type { Id, ProjectNode } from '../document/document.ts';
import { ownerOf } from '../document/ids.ts';
import type { Project } from '../document/resolve.ts';
import type { SourceSkin } from '../document/sources.ts';
import { NONE, type SkinData } from '../formats/package/scene-data.ts';
import { ancestorsOf } from '../document/tree.ts';

/** Binds skinned meshes to the bones of the placement that they are in. Meshes that can, share a skin. */
export class Skins {
  readonly items: SkinData[] = [];

  readonly #project: Project;
  readonly #nodeIndices: ReadonlyMap<Id, number>;
  readonly #made = new Map<Id, Map<SourceSkin, number>>();

  constructor(project: Project, nodeIndices: ReadonlyMap<Id, number>) {
    this.#project = project;
    this.#nodeIndices = nodeIndices;
  }

  of(id: Id, node: ProjectNode): number {
    if (node.kind !== 'mesh' || node.mesh === null) return NONE;
    const skin = this.#project.meshes.get(node.mesh)?.skin;
    const model = skin && this.#placementOf(id, ownerOf(node.mesh));
    if (!skin || !model) return NONE;

    const made = this.#made.get(model) ?? new Map<SourceSkin, number>();
    this.#made.set(model, made);
    const known = made.get(skin);
    if (known !== undefined) return known;
    const nodeIds = this.#project.models.get(model)?.nodeIds ?? [];
    const joints = skin.joints.map((joint) => this.#nodeIndices.get(nodeIds[joint] ?? '') ?? NONE);
    made.set(skin, this.items.length);
    return this.items.push({ joints, inverseBinds: skin.inverseBinds }) - 1;
  }

  /** The model that it is a part of or, for a copy, one that it is inside. */
  #placementOf(id: Id, asset: Id): Id | undefined {
    return [ownerOf(id), ...ancestorsOf(this.#project, id)].find((each) => {
      const node = this.#project.nodes.get(each);
      return node?.kind === 'model' && node.asset === asset;
    });
  }
}
