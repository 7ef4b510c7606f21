import { STAGES } from '#shared/document/schema/material/stages.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { reads, stageAt } from './formula.ts';
import { Row } from './rows.tsx';
import type { Subject } from './subject.ts';

export function TransparencySection({ subject }: { subject: Subject }) {
  const { values } = subject;
  const { alphaTest, blendEquation, sourceFactor, targetFactor } = values;
  const isWeighed = !['none', 'min', 'max'].includes(blendEquation);
  const weighsBy = (factor: string) =>
    isWeighed && [sourceFactor, targetFactor].some((each) => each.startsWith(factor));
  const readsAlpha = STAGES.map((_, at) => stageAt(values, at)).some(
    (stage) => stage.alphaFrom === 'material' && reads(stage, 'constant', 'a'),
  );
  return (
    <Section title="Transparency">
      <Row subject={subject} name="transparency" />
      {readsAlpha && <Row subject={subject} name="alpha" />}
      <Row subject={subject} name="alphaTest" />
      {alphaTest !== 'always' && alphaTest !== 'never' && (
        <Row subject={subject} name="alphaCutoff" />
      )}
      <Row subject={subject} name="blendEquation" />
      {isWeighed && <Row subject={subject} name="sourceFactor" />}
      {isWeighed && <Row subject={subject} name="targetFactor" />}
      {weighsBy('constantColor') && <Row subject={subject} name="blendColor" />}
      {weighsBy('constantAlpha') && <Row subject={subject} name="blendAlpha" />}
    </Section>
  );
}

export function DrawingSection({ subject }: { subject: Subject }) {
  return (
    <Section title="Drawing">
      {(['cull', 'depthTest', 'depthWrite', 'layer', 'priority', 'fogged'] as const).map((name) => (
        <Row key={name} {...{ subject, name }} />
      ))}
    </Section>
  );
}
