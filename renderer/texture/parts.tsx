import type { ReactNode } from 'react';
import { resizeNote } from '#shared/compile/texture/notes.ts';
import type { FormatChoice } from '#shared/compile/texture/recipe.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import { encodeAgain } from '../actions/texture-encoding.ts';
import { Properties } from '../panels/inspector/properties.tsx';
import { Section } from '../panels/inspector/section.tsx';
import { texturesTarget } from '../panels/inspector/texture-target.ts';
import { edit } from '../store/editor.ts';
import { useExamined } from '../store/examination.ts';
import { Button } from '../ui/button.tsx';
import { formatCount } from '../ui/format.ts';
import { Note } from '../ui/note.tsx';
import { describeTexture } from './describe.ts';
import { FormatTable } from './format-table.tsx';
import { TextureViewer } from './viewer.tsx';

function statusOf({ stage, failure }: ProjectTexture): string | undefined {
  if (stage === 'best') return undefined;
  if (failure !== undefined) return stage === 'fast' ? 'Fast encode only' : 'Out of date';
  return stage === 'fast' ? 'Fast encode; the best is on its way' : 'Encoding…';
}

/** The viewer, on the active texture. */
export function ActiveViewer({
  texture,
  children,
}: {
  texture: ProjectTexture;
  children?: ReactNode;
}) {
  const { shown, recipe } = texture;
  return (
    <TextureViewer
      levels={useExamined(({ examination }) => examination?.levels)}
      texture={shown}
      role={recipe.role}
      status={statusOf(texture)}
      caption={`${describeTexture(shown)} · ${formatCount(shown.levels, 'mip level')}`}
    >
      {children}
    </TextureViewer>
  );
}

interface SettingsProps {
  project: Project;
  /** All that an edit changes. `texture` is the last. */
  ids: readonly Id[];
  texture: ProjectTexture;
}

export function TextureSettings({ project, ids, texture }: SettingsProps) {
  const examined = useExamined();
  const target = texturesTarget(project, ids);
  const choose = (format: FormatChoice) =>
    edit(
      'Change Format',
      target.change('format', () => format),
    );
  const note = resizeNote(texture);
  const notes = (
    <>
      {note && <Note>{note}</Note>}
      {texture.failure !== undefined && (
        <>
          <Note warns>{texture.failure}</Note>
          <div className="section-actions">
            <Button onClick={() => encodeAgain(ids.at(-1) ?? '')}>Try again</Button>
          </div>
        </>
      )}
    </>
  );
  return (
    <>
      {/* First, because rows of settings come and go with the format, and would move it. */}
      <Section title="Formats">
        {examined.failure && <Note warns>{examined.failure}</Note>}
        <FormatTable texture={texture} examined={examined} onChoose={choose} />
      </Section>
      <Properties target={target} footers={{ Texture: notes }} />
    </>
  );
}
