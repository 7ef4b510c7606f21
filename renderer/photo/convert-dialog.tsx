import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '#shared/contract/errors.ts';
import {
  MAX_SHRINK,
  type ConvertedPhoto,
  type OpenedPhoto,
  type PhotoConversion,
} from '#shared/contract/photo.ts';
import { convertPhoto } from '../actions/photo.ts';
import { Section } from '../panels/inspector/section.tsx';
import { KeyField } from '../stereo/controls.tsx';
import { Button } from '../ui/button.tsx';
import { SelectField } from '../ui/fields/choice-field.tsx';
import { formatBytes, formatSize } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { Row } from './form.tsx';
import { PIXEL_FORMATS } from './formats.ts';
import { PhotoScreen } from './screen.tsx';
import { useWork } from './work.tsx';

const WHOLE: PhotoConversion = { eye: 'left', source: 'main', shrink: 0, format: 'rgb8' };

export function ConvertDialog({ photo, onClose }: { photo: OpenedPhoto; onClose: () => void }) {
  const { pictures, eyes } = photo.description;
  const [conversion, setConversion] = useState(WHOLE);
  const [result, setResult] = useState<ConvertedPhoto | string | null>(null);
  const work = useWork();

  useEffect(() => {
    let isWanted = true;
    convertPhoto(photo, conversion).then(
      (converted) => isWanted && setResult(converted),
      (error: unknown) => isWanted && setResult(messageOf(error)),
    );
    return () => {
      isWanted = false;
    };
  }, [photo, conversion]);
  const pair = useMemo(() => {
    if (typeof result === 'string') return result;
    return result ? { left: result.picture, right: result.picture } : undefined;
  }, [result]);

  const pictureOf = (eye: PhotoConversion['eye']) => pictures[eyes[eye] ?? eyes.left]!;
  const change = (changes: Partial<PhotoConversion>) => {
    const next = { ...conversion, ...changes };
    setConversion(pictureOf(next.eye).thumbnail ? next : { ...next, source: 'main' });
  };
  const { eye, source, shrink, format } = conversion;
  const main = pictureOf(eye);
  const { width, height } = (source === 'thumbnail' && main.thumbnail) || main;
  const shrinks = Array.from({ length: MAX_SHRINK + 1 }, (_, halvings) => {
    const by = 2 ** halvings;
    const size = formatSize({ width: Math.ceil(width / by), height: Math.ceil(height / by) });
    return { value: String(halvings), label: `${by === 1 ? 'Whole' : `1/${by}`}, ${size}` };
  });
  const texels = typeof result === 'object' ? result?.texels : undefined;
  const saveAs = (kind: 'png' | 'texels') => ({
    disabled: work.isBusy || !texels,
    onClick: () => work.run(() => convertPhoto(photo, conversion, kind)),
  });

  return (
    <Modal title={`Convert ${photo.name}`} size="large" onClose={onClose}>
      <div className="photo-layout">
        <PhotoScreen
          label="Converted picture"
          pair={pair}
          isStereo={false}
          caption={texels ? `${formatSize(texels)} texels, ${formatBytes(texels.bytes)}` : ''}
        />
        <div className="photo-side">
          <Section title="Conversion">
            {photo.right && (
              <Row label="Eye">
                <KeyField
                  label="Eye"
                  value={eye}
                  choices={{ left: 'Left', right: 'Right' }}
                  onChange={(eye) => change({ eye })}
                />
              </Row>
            )}
            <Row label="From">
              <KeyField
                label="From"
                value={source}
                choices={{
                  main: 'Main picture',
                  ...(main.thumbnail && { thumbnail: 'Thumbnail' }),
                }}
                onChange={(source) => change({ source })}
              />
            </Row>
            <Row label="Shrink">
              <SelectField
                label="Shrink"
                value={String(shrink)}
                options={shrinks}
                onChange={(halvings) => change({ shrink: Number(halvings) })}
              />
            </Row>
            <Row label="Format">
              <KeyField
                label="Texture format"
                value={format}
                choices={PIXEL_FORMATS}
                onChange={(format) => change({ format })}
              />
            </Row>
          </Section>
        </div>
      </div>
      <div className="modal-actions">
        {work.alert}
        <Button onClick={onClose}>Back</Button>
        <Button {...saveAs('texels')}>Save texels…</Button>
        <Button primary {...saveAs('png')}>
          Save PNG…
        </Button>
      </div>
    </Modal>
  );
}
