import { RotateCcw } from 'lucide-react';
import { allOf } from '#shared/document/edits/edit.ts';
import { TABLE_LABELS, tableOf } from '#shared/document/schema/material/lighting.ts';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import type { CurveKey, TableInput, TableName } from '#shared/formats/package/scene-data.ts';
import { commit, edit, preview } from '../../store/editor.ts';
import { IconButton } from '../../ui/button.tsx';
import { CurveGraph, CurveTrack } from '../../ui/fields/curve-field.tsx';
import type { Change } from '../../ui/fields/field.ts';
import { PresetPicker } from '../../ui/fields/preset-picker.tsx';
import { Note } from '../../ui/note.tsx';
import { whyTableIsUnseen } from './lighting-words.ts';
import { Card, differsFromFile, isEdited, Row } from './rows.tsx';
import type { Subject } from './subject.ts';
import { TABLE_SHAPES, tablePoints } from './table-shapes.ts';

/** What an input of 1 means. */
const AT_ONE: Record<TableInput, string> = {
  nh: 'the middle of a highlight',
  vh: 'a light behind the camera',
  nv: 'a surface that faces the camera',
  ln: 'a surface that faces the light',
  spot: 'the middle of a spot’s beam',
  tangent: 'along the grain',
};

interface Props {
  subject: Subject;
  table: TableName;
}

export function TableCard({ subject, table }: Props) {
  const { values, lighting, tables } = subject;
  const { shape, input, signed, scale } = tableOf(values, table);
  const lookup = lighting.lookups.find(({ name }) => name === table);
  const points = lookup && tablePoints(tables[lookup.table]!.data.words, signed);
  const unseen = points && whyTableIsUnseen(subject, table);
  const summary = (
    <>
      <span className="card-text">
        <span className="card-title">{TABLE_LABELS[table]}</span>{' '}
        {points && (
          <span className="soft">
            {materialSchema[`${table}.input`].options[input]}
            {scale !== '1' && ` ${materialSchema[`${table}.scale`].options[scale]}`}
            {unseen && ', no effect'}
          </span>
        )}
      </span>
      {points ? (
        <span className="table-glance">
          <CurveGraph keys={points} />
        </span>
      ) : (
        <span className="table-off">
          {table === 'green' || table === 'blue' ? 'Off: as red' : 'Off: always 1'}
        </span>
      )}
    </>
  );
  return (
    <Card
      label={TABLE_LABELS[table]}
      idle={!points}
      edited={differsFromFile(subject, `${table}.`)}
      summary={summary}
    >
      {unseen && <Note>{unseen}</Note>}
      <Row subject={subject} name={`${table}.shape`} />
      {points && (
        <>
          {shape !== 'curve' && <Row subject={subject} name="shininess" />}
          <Graph {...{ subject, table, points }} />
          <Row subject={subject} name={`${table}.input`} />
          <Row subject={subject} name={`${table}.signed`} />
          <Row subject={subject} name={`${table}.scale`} />
          {table === 'fresnel' && <Row subject={subject} name="fresnelTo" />}
        </>
      )}
    </Card>
  );
}

/** The line is the table that ships, and the keys on it are the curve that it is made from. */
function Graph({ subject, table, points }: Props & { points: CurveKey[] }) {
  const { values, target, unedited } = subject;
  const { shape, curve, input, signed, scale } = tableOf(values, table);
  const inputLabel = materialSchema[`${table}.input`].options[input];
  const reshape = (change: Change<readonly CurveKey[]>) =>
    allOf([
      target.change(`${table}.shape`, () => 'curve'),
      target.change(`${table}.curve`, () => change(curve)),
    ]);
  const field = {
    label: 'Curve',
    value: curve,
    onPreview: (change: Change<readonly CurveKey[]> | null) => preview(change && reshape(change)),
    onCommit: (change: Change<readonly CurveKey[]>) => commit('Change Curve', reshape(change)),
  };
  const describe = ({ time, value }: CurveKey) =>
    `${(value * Number(scale)).toFixed(2)} at ${(signed ? 2 * time - 1 : time).toFixed(2)}`;
  const wasCurve = shape === 'curve' && unedited[`${table}.shape`] === 'curve';
  const line = <CurveGraph keys={points} />;
  return (
    <div className="table-graph">
      <p className="table-help">
        {shape === 'curve' ? 'Press to add a key.' : 'Choose Curve to reshape it.'}
      </p>
      <PresetPicker
        {...field}
        presets={TABLE_SHAPES}
        picture={(keys) => <CurveGraph keys={keys} />}
      />
      {wasCurve && isEdited(subject, `${table}.curve`) && (
        <IconButton
          icon={RotateCcw}
          label={target.original ? 'Revert Curve to the source file' : 'Reset Curve'}
          onClick={() => edit('Reset Curve', target.reset(`${table}.curve`))}
        />
      )}
      <div className="table-heights" aria-hidden>
        <span>{materialSchema[`${table}.scale`].options[scale].replace('× ', '')}</span>
        <span>0</span>
      </div>
      {shape === 'curve' ? (
        <CurveTrack {...field} describe={describe}>
          {line}
        </CurveTrack>
      ) : (
        <div className="curve-field" role="img" aria-label={`Graph against ${inputLabel}`}>
          {line}
        </div>
      )}
      <div className="table-axis">
        <span>{signed ? '−1' : '0'}</span>
        <span>{inputLabel}</span>
        <span>1</span>
      </div>
      <p className="table-meaning">1 is {AT_ONE[input]}.</p>
    </div>
  );
}
