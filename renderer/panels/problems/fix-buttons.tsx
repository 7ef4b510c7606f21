import { useState } from 'react';
import { fitParallax } from '#shared/compile/stereo-checks.ts';
import { setImportSettings } from '#shared/document/edits/import-settings.ts';
import { discardPart } from '#shared/document/edits/reassign.ts';
import { setValues } from '#shared/document/edits/values.ts';
import type { Fix } from '#shared/document/problem.ts';
import { loadAsset } from '../../actions/asset-loading.ts';
import { locatePicture, relinkAsset } from '../../actions/assets.ts';
import { buildFontAgain } from '../../actions/font-building.ts';
import { buildSoundAgain } from '../../actions/sound-building.ts';
import { encodeAgain } from '../../actions/texture-encoding.ts';
import { edit } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { Button } from '../../ui/button.tsx';
import { ReassignDialog } from './reassign-dialog.tsx';

function remedyFor(fix: Fix): [label: string, apply: () => unknown] {
  const { id } = fix;
  switch (fix.type) {
    case 'locate':
      return ['Locate…', () => relinkAsset(id)];
    case 'locatePicture':
      return ['Locate…', () => locatePicture(id, fix.uri)];
    case 'allow':
      return ['Allow…', () => loadAsset(id, { ask: true })];
    case 'normaliseWeights':
      return [
        'Normalise',
        () => edit('Normalise Weights', setImportSettings(id, { normaliseWeights: true })),
      ];
    case 'encode':
      return ['Try again', () => encodeAgain(id)];
    case 'buildFont':
      return ['Try again', () => buildFontAgain(id)];
    case 'buildSound':
      return ['Try again', () => buildSoundAgain(id)];
    case 'reassign':
      return ['Discard', () => edit(`Discard ${fix.name}`, discardPart(fix))];
    case 'setValues':
      return [fix.label, () => edit(fix.label, setValues(id, fix.values))];
    case 'fitParallax':
      return ['Fit to limit', () => edit('Change Strength', fitParallax(id))];
  }
}

export function FixButtons({ fix }: { fix: Fix }) {
  const [isChoosing, setChoosing] = useState(false);
  const [label, apply] = remedyFor(fix);
  return (
    <>
      {fix.type === 'reassign' && <Button onClick={() => setChoosing(true)}>Reassign…</Button>}
      <Button onClick={() => attempt(apply)}>{label}</Button>
      {fix.type === 'reassign' && isChoosing && (
        <ReassignDialog part={fix} onClose={() => setChoosing(false)} />
      )}
    </>
  );
}
