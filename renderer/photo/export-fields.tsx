import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Bounds } from '#shared/document/schema/property.ts';
import { Section } from '../panels/inspector/section.tsx';
import { DepthSlider, KeyField } from '../stereo/controls.tsx';
import type { Size } from '../stereo/room.ts';
import { IconButton } from '../ui/button.tsx';
import { DraftInput } from '../ui/fields/draft-input.tsx';
import { formatSize } from '../ui/format.ts';
import {
  newImageId,
  useExportSettings,
  type ExportSettings,
  type Extra,
} from './export-settings.ts';
import { Amount, AmountRow, FlagRow, Row } from './form.tsx';
import { LONGEST_SIDE } from './photographer.ts';

const FORMATS = { mpo: 'MPO, a 3D photo', jpeg: 'JPEG', png: 'PNG' };
const SAMPLINGS = {
  '4:4:4': '4:4:4, full colour',
  '4:2:2': '4:2:2, as the handheld',
  '4:2:0': '4:2:0, smallest',
};
const SIDE: Bounds = { min: 1, max: LONGEST_SIDE, step: 8, whole: true };
const degrees = (most: number): Bounds => ({ unit: '°', min: -most, max: most, step: 0.1 });

const set = useExportSettings.setState;

function useBindings() {
  const settings = useExportSettings();
  const { has } = settings;
  return {
    settings,
    bind: <Key extends keyof ExportSettings>(key: Key, label: string) => ({
      label,
      value: settings[key],
      onChange: (value: ExportSettings[Key]) => set({ [key]: value }),
    }),
    extra: (key: Extra, label: string) => ({
      label,
      value: has[key] ?? false,
      onChange: (value: boolean) => set({ has: { ...has, [key]: value } }),
    }),
  };
}

/** `children` are its first rows. */
export function PictureFields({ ofCamera, children }: { ofCamera: Size; children: ReactNode }) {
  const { settings, bind } = useBindings();
  const sizes = {
    camera: `The camera’s, ${formatSize(ofCamera)}`,
    top: 'Top screen, 400×240',
    bottom: 'Bottom screen, 320×240',
    photo: 'Handheld photo, 640×480',
    custom: 'Custom',
  };
  return (
    <Section title="Picture">
      {children}
      <Row label="Format">
        <KeyField {...bind('format', 'Format')} choices={FORMATS} />
      </Row>
      <Row label="Size">
        <KeyField {...bind('size', 'Size')} choices={sizes} />
      </Row>
      {settings.size === 'custom' && (
        <Row label="Pixels">
          <Amount {...bind('width', 'Width')} prefix="W" bounds={SIDE} />
          <Amount {...bind('height', 'Height')} prefix="H" bounds={SIDE} />
        </Row>
      )}
      {settings.format === 'mpo' && (
        <Row label="3D slider">
          <DepthSlider {...bind('slider', '3D slider')} />
        </Row>
      )}
    </Section>
  );
}

export function CompressionFields() {
  const { settings, bind, extra } = useBindings();
  return (
    <Section title="Compression">
      <AmountRow {...bind('quality', 'Quality')} bounds={{ min: 1, max: 100, whole: true }} />
      <Row label="Chroma" hint="How much colour detail is kept, beside brightness.">
        <KeyField {...bind('sampling', 'Chroma sampling')} choices={SAMPLINGS} />
      </Row>
      <FlagRow {...extra('cap', 'Size cap')} hint="The most that the whole file may take.">
        <Amount
          {...bind('cap', 'Largest size')}
          bounds={{ unit: 'KB', min: 1, max: 1e6, step: 5, whole: true }}
        />
      </FlagRow>
      {settings.has.cap && (
        <Row label="If larger">
          <KeyField
            {...bind('overCap', 'If larger')}
            choices={{ fit: 'Lower the quality', fail: 'Do not export' }}
          />
        </Row>
      )}
    </Section>
  );
}

export function DataFields() {
  const { settings, bind, extra } = useBindings();
  const acceptId = (text: string) => {
    const imageId = text.trim().replaceAll('-', '');
    const isValid = /^[\da-f]{32}$/i.test(imageId);
    if (isValid) set({ imageId });
    return isValid;
  };
  return (
    <Section title="Extra data">
      <FlagRow {...bind('thumbnail', 'Thumbnails')} hint="A 160×120 copy inside each picture." />
      <FlagRow {...extra('imageId', 'Image id')} hint="32 hexadecimal digits.">
        <div className="field">
          <DraftInput aria-label="Image id digits" value={settings.imageId} onAccept={acceptId} />
        </div>
        <IconButton icon={Dices} label="New id" onClick={() => set({ imageId: newImageId() })} />
      </FlagRow>
      <FlagRow {...extra('gps', 'GPS position')} />
      {settings.has.gps && (
        <>
          <AmountRow
            {...bind('latitude', 'Latitude')}
            hint="South is negative."
            bounds={degrees(90)}
          />
          <AmountRow
            {...bind('longitude', 'Longitude')}
            hint="West is negative."
            bounds={degrees(180)}
          />
          <FlagRow {...extra('altitude', 'Altitude')}>
            <Amount
              {...bind('altitude', 'Metres above sea level')}
              bounds={{ unit: 'm', min: -1e6, max: 1e6 }}
            />
          </FlagRow>
        </>
      )}
      {settings.format === 'mpo' && (
        <>
          <FlagRow
            {...extra('convergence', 'Convergence')}
            hint="The angle between the eyes’ views. It is only recorded, and is unknown unless given."
          >
            <Amount {...bind('convergence', 'Convergence angle')} bounds={degrees(180)} />
          </FlagRow>
          <FlagRow
            {...extra('baseline', 'Baseline')}
            hint="The distance between the eyes. It is only recorded, and is unknown unless given."
          >
            <Amount
              {...bind('baseline', 'Baseline length')}
              bounds={{ unit: 'mm', min: 0, max: 1e6 }}
            />
          </FlagRow>
          <FlagRow
            {...bind('cameraControls', 'Gallery tools')}
            hint="Names the handheld as the camera, so that its gallery offers zoom and 3D focus."
          />
        </>
      )}
    </Section>
  );
}
