import { RotateCcw, TriangleAlert } from 'lucide-react';
import { allOf } from '#shared/document/edits/edit.ts';
import {
  SOURCE_LABELS,
  STAGES,
  type StageSource,
} from '#shared/document/schema/material/stages.ts';
import { BUFFERED_STAGES } from '#shared/formats/package/material-data.ts';
import { Control } from '../../panels/inspector/properties.tsx';
import { edit } from '../../store/editor.ts';
import { IconButton } from '../../ui/button.tsx';
import { SelectField } from '../../ui/fields/choice-field.tsx';
import { Note } from '../../ui/note.tsx';
import {
  bufferAt,
  formulaOf,
  HALVES,
  inputsRead,
  isIdle,
  isOverruled,
  isSlot,
  reads,
  stageAt,
  type Half,
} from './formula.ts';
import { Card, differsFromFile, isEdited, propertyOf, Row, type Key } from './rows.tsx';
import { StageMenu } from './stage-menu.tsx';
import { StagePicture, type Preview } from './stage-picture.tsx';
import type { Subject } from './subject.ts';

const HALF_LABELS: Record<Half, string> = { rgb: 'Colour', a: 'Alpha' };

interface StageProps {
  subject: Subject;
  at: number;
}

export function StageCard({ subject, at, preview }: StageProps & { preview: Preview }) {
  const { values, pipeline, names } = subject;
  const idle = at > 0 && isIdle(values, at);
  const warnings = warningsOf(subject, at);
  const picture = (half: Half) => (
    <StagePicture
      key={half}
      label={`${HALF_LABELS[half]} after stage ${at}`}
      size={idle ? 22 : 36}
      {...{ preview, at, half }}
    />
  );
  const formulas = HALVES.map((half) => (
    <span key={half} className="formula">
      {picture(half)}
      <small>{HALF_LABELS[half]}</small> <span>{formulaOf(pipeline, at, half, names)}</span>{' '}
    </span>
  ));
  const summary = (
    <>
      <span className="card-title stage-number">{at}</span>
      <span className="card-text">{idle ? 'Passes it on' : formulas}</span>
      {warnings.length > 0 && <TriangleAlert className="card-warning" aria-label="Warning" />}
      {idle && HALVES.map(picture)}
    </>
  );
  return (
    <Card
      label={`Stage ${at}`}
      menu={<StageMenu {...{ subject, at }} />}
      edited={differsFromFile(subject, `${STAGES[at]}.`)}
      {...{ summary, idle }}
    >
      {warnings.map((warning) => (
        <Note key={warning} warns>
          {warning}
        </Note>
      ))}
      {HALVES.map((half) => (
        <HalfRows key={half} {...{ subject, at, half }} />
      ))}
      <ConstantRows {...{ subject, at }} />
      <BufferRows {...{ subject, at }} />
    </Card>
  );
}

function warningsOf({ values, pipeline, names }: Subject, at: number): string[] {
  const inputs = HALVES.flatMap((half) => inputsRead(stageAt(values, at), half));
  return [...new Set(inputs.map(({ source }) => source))].flatMap((source) => {
    if (!values.lit && (source === 'primary' || source === 'secondary')) {
      return `${SOURCE_LABELS[source]} is black and clear while Lit is off.`;
    }
    if (!isSlot(source) || pipeline.bound.includes(source)) return [];
    const fault = names[source]
      ? `“${names[source]}” is left out`
      : `${SOURCE_LABELS[source]} is missing`;
    return `${fault}, so the vertex colour stands in.`;
  });
}

function HalfRows({ subject, at, half }: StageProps & { half: Half }) {
  const stage = stageAt(subject.values, at);
  const group = `${STAGES[at]!}.${half}` as const;
  return (
    <div className="card-group" role="group" aria-label={HALF_LABELS[half]}>
      <h4>{HALF_LABELS[half]}</h4>
      {isOverruled(stage, half) ? (
        <p className="soft">The colour’s function gives it.</p>
      ) : (
        <Row subject={subject} name={`${group}.function`} />
      )}
      {inputsRead(stage, half).map(({ letter, source }) => (
        <InputRow
          key={letter}
          keys={[`${group}.source${letter}`, `${group}.operand${letter}`]}
          {...{ subject, at, letter, source }}
        />
      ))}
      <Row subject={subject} name={`${group}.scale`} />
      {at < BUFFERED_STAGES && <Row subject={subject} name={`${group}.stores`} label="To buffer" />}
    </div>
  );
}

interface InputProps extends StageProps {
  letter: string;
  source: StageSource;
  keys: readonly [source: Key, operand: Key];
}

/** A source and the part of it that is read, side by side. */
function InputRow({ subject, at, letter, source, keys }: InputProps) {
  const { target, names } = subject;
  const options = (Object.keys(SOURCE_LABELS) as StageSource[])
    .filter((value) => !isSlot(value) || names[value] !== undefined || value === source)
    .filter((value) => value !== 'previous' || at > 0)
    .map((value) => ({ value, label: (isSlot(value) && names[value]) || SOURCE_LABELS[value] }));
  const edited = keys.some((key) => isEdited(subject, key));
  const linked = target.original !== undefined;
  return (
    <div className="property stage-input" data-overridden={edited && linked}>
      <span className="property-label">{letter}</span>
      <div className="property-control">
        <SelectField
          label={letter}
          value={source === 'previous' && at === 0 ? 'vertexColor' : source}
          options={options}
          onChange={(chosen) =>
            edit(
              `Change ${letter}`,
              target.change(keys[0], () => chosen),
            )
          }
        />
        <Control target={target} name={keys[1]} property={propertyOf(subject, keys[1])} />
      </div>
      {edited && (
        <IconButton
          icon={RotateCcw}
          label={linked ? `Revert ${letter} to the source file` : `Reset ${letter}`}
          onClick={() => edit(`Reset ${letter}`, allOf(keys.map((key) => target.reset(key))))}
        />
      )}
    </div>
  );
}

function ConstantRows({ subject, at }: StageProps) {
  const [stage, name] = [stageAt(subject.values, at), STAGES[at]!];
  if (!reads(stage, 'constant')) return null;
  return (
    <div className="card-group" role="group" aria-label="Constant">
      <h4>Constant</h4>
      {reads(stage, 'constant', 'rgb') && (
        <>
          <Row subject={subject} name={`${name}.colorFrom`} label="Colour from" />
          {stage.colorFrom !== 'black' && (
            <Row
              subject={subject}
              name={stage.colorFrom === 'own' ? `${name}.color` : stage.colorFrom}
              label="Colour"
            />
          )}
        </>
      )}
      {reads(stage, 'constant', 'a') && (
        <>
          <Row subject={subject} name={`${name}.alphaFrom`} label="Alpha from" />
          <Row
            subject={subject}
            name={stage.alphaFrom === 'own' ? `${name}.alpha` : 'alpha'}
            label="Alpha"
          />
        </>
      )}
    </div>
  );
}

function BufferRows({ subject, at }: StageProps) {
  const stage = stageAt(subject.values, at);
  const held = (half: Half) => bufferAt(subject.values, at, half);
  const [color, alpha] = HALVES.map((half) => {
    const from = held(half);
    return typeof from === 'number' ? `stage ${from}’s` : 'its starting';
  });
  const contents = color === alpha ? `${color} colour and` : `${color} colour and ${alpha}`;
  const readsStart = (half: Half) => held(half) === 'start' && reads(stage, 'buffer', half);
  return (
    <div className="card-group" role="group" aria-label="Buffer">
      <h4>Buffer</h4>
      <p className="soft">
        {at === 0 ? 'Here it is black and clear.' : `Here it holds ${contents} alpha.`}
        {at >= BUFFERED_STAGES && ` Only stages 0 to ${BUFFERED_STAGES - 1} can store in it.`}
      </p>
      {readsStart('rgb') && <Row subject={subject} name="buffer" label="Start colour" />}
      {readsStart('a') && <Row subject={subject} name="bufferAlpha" label="Start alpha" />}
    </div>
  );
}
