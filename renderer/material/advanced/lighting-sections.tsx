import { TABLES } from '#shared/document/schema/material/lighting.ts';
import { STAGES } from '#shared/document/schema/material/stages.ts';
import { layerConfiguration } from '#shared/formats/gpu/configuration.ts';
import type { ColorName } from '#shared/formats/package/scene-data.ts';
import { Facts, Section } from '../../panels/inspector/section.tsx';
import { Note } from '../../ui/note.tsx';
import { anyStageReads, reads, stageAt } from './formula.ts';
import { lightingFormulas } from './lighting-words.ts';
import { Owner, Row } from './rows.tsx';
import type { Subject } from './subject.ts';
import { TableCard } from './table-card.tsx';

interface Props {
  subject: Subject;
}

export function LightingSection({ subject }: Props) {
  const { values, lighting, pipeline, names } = subject;
  const { specular0Term, specular1Term } = values;
  const isRead = anyStageReads(values, 'primary') || anyStageReads(values, 'secondary');
  const map = names[pipeline.bound[lighting.bumpUnit]!];
  const bumps = {
    none: 'None. Set a texture’s Use to Normal map or Tangent map.',
    normal: `“${map}”, a normal map`,
    tangent: `“${map}”, a tangent map`,
  };
  return (
    <Section title="Lighting">
      <Owner subject={subject} part="lighting" />
      <Row subject={subject} name="lit" />
      {values.lit && (
        <>
          {!isRead && <Note>It shows once a stage reads Light or Highlight.</Note>}
          <Facts facts={lightingFormulas(lighting)} />
          <Row subject={subject} name="diffuseTerm" />
          <Row subject={subject} name="specular0Term" />
          <Row subject={subject} name="specular1Term" />
          {specular0Term !== 'black' && <Row subject={subject} name="geometric0" />}
          {specular1Term !== 'black' && <Row subject={subject} name="geometric1" />}
          {(specular0Term !== 'black' || specular1Term !== 'black') && (
            <Row subject={subject} name="clampHighlights" />
          )}
          <Row subject={subject} name="twoSided" />
          <Facts facts={{ Bump: bumps[lighting.bump] }} />
          {lighting.bump === 'normal' && <Row subject={subject} name="bumpKeepsZ" />}
        </>
      )}
    </Section>
  );
}

const SHORT_NAMES: Record<string, string> = { d0: 'D0', d1: 'D1', fresnel: 'Fresnel' };

export function TablesSection({ subject }: Props) {
  const { lighting, project } = subject;
  if (!lighting.enabled) return null;
  const hasSpot = [...project.nodes.values()].some(
    (node) => node.kind === 'light' && node.type === 'spot' && node.visible,
  );
  const { number, tables } = layerConfiguration(lighting, hasSpot);
  const room = tables.map((name) => SHORT_NAMES[name] ?? name).join(', ');
  return (
    <Section title="Lookup tables">
      {TABLES.map((table) => (
        <TableCard key={table} {...{ subject, table }} />
      ))}
      <p className="soft layer-configuration">
        <strong>Layer configuration {number}</strong>, chosen for you. It has room for {room}.
      </p>
    </Section>
  );
}

/** Those that a term or a stage's constant names. */
export function ColorsSection({ subject }: Props) {
  const { values, lighting } = subject;
  const stages = STAGES.map((_, at) => stageAt(values, at));
  const named = new Set<ColorName | 'own'>([
    lighting.emission,
    lighting.diffuse,
    lighting.specular0,
    lighting.specular1,
    ...stages.filter((stage) => reads(stage, 'constant', 'rgb')).map(({ colorFrom }) => colorFrom),
  ]);
  if (lighting.enabled) named.add('ambient');
  if (named.has('ambient') && values.tintAmbient) named.add('diffuse');
  const shown = (['diffuse', 'specular', 'specular2', 'emission', 'ambient'] as const).filter(
    (name) => named.has(name),
  );
  if (shown.length === 0) return null;
  return (
    <Section title="Colours">
      {shown.map((name) => (
        <Row key={name} {...{ subject, name }} />
      ))}
      {named.has('ambient') && <Row subject={subject} name="tintAmbient" />}
    </Section>
  );
}
