import { FolderSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Id } from '#shared/document/document.ts';
import { staleMessage } from '#shared/document/link-problems.ts';
import type { Project } from '#shared/document/resolve.ts';
import { relinkAsset } from '../../actions/assets.ts';
import { attempt } from '../../store/notices.ts';
import { Button } from '../../ui/button.tsx';
import { Section } from './section.tsx';

export function RelinkButton({ id }: { id: Id }) {
  return (
    <Button icon={FolderSearch} onClick={() => attempt(() => relinkAsset(id))}>
      Relink…
    </Button>
  );
}

interface Props {
  project: Project;
  id: Id;
  children?: ReactNode;
}

/** Where a linked file is, and what is wrong with it. */
export function FileSection({ project, id, children }: Props) {
  const state = project.assets.get(id);
  const loaded = state?.status === 'loaded' ? state : undefined;
  return (
    <Section title="File">
      <p className="inspector-note">{loaded?.file ?? project.document.assets[id]?.path}</p>
      {state?.status !== 'loaded' && (
        <p className="inspector-note">{state?.message ?? 'Loading…'}</p>
      )}
      {loaded?.failure && <p className="inspector-note">{staleMessage(loaded.failure)}</p>}
      {children}
    </Section>
  );
}
