import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { Properties } from '../../panels/inspector/properties.tsx';
import { objectsTarget } from '../../panels/inspector/target.ts';
import { usePosed } from '../../store/posed.ts';

export function AdvancedView({ project, id }: { project: Project; id: Id }) {
  const target = objectsTarget(usePosed(project, [id]), [id]);
  return target && <Properties target={target} />;
}
