import { useMemo } from 'react';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { STAGES } from '#shared/document/schema/material/stages.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { usePosed } from '../../store/posed.ts';
import { CommandListSection } from '../commands/command-list-section.tsx';
import { TextureSlots } from '../slots/texture-slots.tsx';
import './advanced.css';
import { DrawingSection, TransparencySection } from './drawing-sections.tsx';
import { ColorsSection, LightingSection, TablesSection } from './lighting-sections.tsx';
import { Owner } from './rows.tsx';
import { StageCard } from './stage-card.tsx';
import { usePreview } from './stage-picture.tsx';
import { subjectOf, type Subject } from './subject.ts';

/** The device's whole fragment pipeline for one material, whether a preset or the artist set it. */
export function AdvancedView({ project, id }: { project: Project; id: Id }) {
  const posed = usePosed(project, [id]);
  const subject = useMemo(() => subjectOf(posed, id), [posed, id]);
  if (!subject) return null;
  return (
    <>
      <div className="advanced-view">
        <StagesSection subject={subject} />
        <TextureSlots project={project} ids={[id]} />
        <LightingSection subject={subject} />
        <TablesSection subject={subject} />
        <ColorsSection subject={subject} />
        <TransparencySection subject={subject} />
        <DrawingSection subject={subject} />
      </div>
      <CommandListSection project={project} id={id} />
    </>
  );
}

function StagesSection({ subject }: { subject: Subject }) {
  const preview = usePreview(subject.project.materials.get(subject.id));
  return (
    <Section title="Stages">
      <Owner subject={subject} part="stages" />
      {STAGES.map((name, at) => (
        <StageCard key={name} {...{ subject, at, preview }} />
      ))}
    </Section>
  );
}
