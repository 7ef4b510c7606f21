import { useEffect, useMemo, useState } from 'react';
import type { OpenedPhoto } from '#shared/contract/photo.ts';
import { extractEye } from '../actions/photo.ts';
import { Facts, Section } from '../panels/inspector/section.tsx';
import { withParallax, type Pair } from '../stereo/views.ts';
import { attempt } from '../store/notices.ts';
import { Button } from '../ui/button.tsx';
import { FlagField } from '../ui/fields/choice-field.tsx';
import { formatSize } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { Note } from '../ui/note.tsx';
import { ConvertDialog } from './convert-dialog.tsx';
import { decodePair } from './decode.ts';
import { factsOf } from './facts.ts';
import { PhotoScreen } from './screen.tsx';

export function PhotoViewer({ photo, onClose }: { photo: OpenedPhoto; onClose: () => void }) {
  const { description, name } = photo;
  const { deviceProblems, warnings, parallax, pictures, eyes } = description;
  const isStereo = photo.right !== undefined;
  const [decoded, setDecoded] = useState<Pair | string>();
  const [shifts, setShifts] = useState(isStereo);
  const [converting, setConverting] = useState(false);

  useEffect(() => {
    decodePair(photo).then(setDecoded, () =>
      setDecoded(`${name} cannot be shown: its picture is damaged, too large, or of a rare kind.`),
    );
  }, [photo, name]);
  const pair = useMemo(
    () => (typeof decoded === 'object' && shifts ? withParallax(decoded, parallax) : decoded),
    [decoded, shifts, parallax],
  );

  return (
    <Modal title={name} size="large" onClose={onClose}>
      <div className="photo-layout">
        <PhotoScreen
          label="Photo"
          pair={pair}
          isStereo={isStereo}
          caption={formatSize(pictures[eyes.left]!)}
        >
          {isStereo && parallax !== 0 && (
            <label>
              <FlagField
                label="Apply parallax"
                value={shifts}
                onPreview={() => undefined}
                onCommit={setShifts}
              />
              Apply parallax
            </label>
          )}
        </PhotoScreen>
        <div className="photo-side">
          {deviceProblems.length > 0 && (
            <Note warns>
              <strong>The device would not decode this photo.</strong> {deviceProblems.join(' ')}
            </Note>
          )}
          {warnings.length > 0 && <Note warns>{warnings.join(' ')}</Note>}
          {factsOf(description, photo.bytes.length).map(([title, facts]) => (
            <Section key={title} title={title}>
              <Facts facts={facts} />
            </Section>
          ))}
        </div>
      </div>
      <div className="modal-actions">
        {description.format === 'mpo' && (
          <Button onClick={() => attempt(() => extractEye(photo, 'left'))}>
            {isStereo ? 'Extract left…' : 'Extract picture…'}
          </Button>
        )}
        {isStereo && (
          <Button onClick={() => attempt(() => extractEye(photo, 'right'))}>Extract right…</Button>
        )}
        <Button onClick={() => setConverting(true)}>Convert…</Button>
      </div>
      {converting && <ConvertDialog photo={photo} onClose={() => setConverting(false)} />}
    </Modal>
  );
}
