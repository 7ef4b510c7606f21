import { Undo2 } from 'lucide-react';
import type { Id, Material } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { PRESET_LABELS } from '#shared/document/schema/material/material.ts';
import { filledSlots } from '#shared/document/schema/material/slots.ts';
import { PropertyRows } from '../../panels/inspector/properties.tsx';
import { Section } from '../../panels/inspector/section.tsx';
import { objectsTarget } from '../../panels/inspector/target.ts';
import { usePosed } from '../../store/posed.ts';
import { Button } from '../../ui/button.tsx';
import { Note } from '../../ui/note.tsx';
import { TextureSlots } from '../slots/texture-slots.tsx';
import { controlsOf } from './controls.ts';
import { choosePreset, PresetGrid } from './preset-grid.tsx';
import './simple.css';

export function SimpleView({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const posed = usePosed(project, ids);
  const id = ids.at(-1) ?? '';
  const material = posed.materials.get(id);
  const target = objectsTarget(posed, ids);
  if (!material || !target) return null;
  return (
    <>
      <PresetGrid ids={ids} />
      <Advice id={id} material={material} />
      {Object.entries(controlsOf(material)).map(([title, names]) => (
        <Section key={title} title={title}>
          <PropertyRows target={target} names={names} sliders />
        </Section>
      ))}
      <TextureSlots project={project} ids={ids} />
    </>
  );
}

function Advice({ id, material }: { id: Id; material: Material }) {
  const { ownStages, ownLighting, preset } = material;
  if (ownStages || ownLighting) {
    const parts = [ownStages && 'stages', ownLighting && 'lighting'].filter(Boolean).join(' and ');
    return (
      <div className="material-advice">
        <Note>
          This material has its own {parts}, set under Advanced, so some controls here may do
          nothing. A preset takes {ownStages ? 'their' : 'its'} place.
        </Note>
        <Button icon={Undo2} onClick={() => choosePreset([id], preset)}>
          Back to {PRESET_LABELS[preset]}
        </Button>
      </div>
    );
  }
  const hasHoles =
    material.vertexColors ||
    filledSlots(material).some((slot) => ['base', 'opacity'].includes(material[`${slot}.use`]));
  if (preset !== 'cutout' || hasHoles) return null;
  return (
    <div className="material-advice">
      <Note>Add a texture with clear parts, and those become the holes.</Note>
    </div>
  );
}
