import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { Facts, Section } from '../../panels/inspector/section.tsx';

export function CommandListSection({ project }: { project: Project; id: Id }) {
  return (
    <Section title="Command list">
      <Facts facts={{ 'In packages': project.document.scene.commandLists ? 'Yes' : 'No' }} />
    </Section>
  );
}
