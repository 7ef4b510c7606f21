import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { usePosed } from '../../store/posed.ts';
import { formatCount } from '../../ui/format.ts';
import { MaterialThumbnail } from '../../ui/scene-thumbnail.tsx';
import { Header } from './header.tsx';
import { Properties } from './properties.tsx';
import { objectsTarget } from './target.ts';

export function MaterialInspector({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const id = ids.at(-1) ?? '';
  const material = project.materials.get(id);
  const target = objectsTarget(usePosed(project, ids), ids);
  if (!material || !target) return null;
  const single = ids.length === 1;
  return (
    <div role="group" aria-label="Material settings">
      <Header
        picture={<MaterialThumbnail id={id} size={40} />}
        name={single ? material.name : formatCount(ids.length, 'material')}
        caption="Material"
        renames={single ? { id, label: 'Material name' } : undefined}
      />
      <Properties target={target} />
    </div>
  );
}
