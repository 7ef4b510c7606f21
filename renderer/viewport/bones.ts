import type { Id } from '#shared/document/document.ts';
import { ownerOf } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';

/** The joints of every model that is selected, or that has a part selected. */
export function bonesOf({ models, nodes }: Project, selected: readonly Id[]): Set<Id> {
  const ids = [...new Set(selected.map(ownerOf))].flatMap((owner) => {
    const model = models.get(owner);
    const joints = model?.source.meshes.flatMap(({ skin }) => skin?.joints ?? []) ?? [];
    return joints.flatMap((joint) => model?.nodeIds[joint] ?? []);
  });
  return new Set(ids.filter((id) => nodes.has(id)));
}
