import { Diff } from 'lucide-react';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import { useTextureView } from '../store/texture-view.ts';
import { IconButton } from '../ui/button.tsx';
import { SegmentedField, SelectField } from '../ui/fields/choice-field.tsx';
import { formatSize } from '../ui/format.ts';
import { CHANNELS, type Channels } from './channels.ts';

const CHANNEL_OPTIONS = CHANNELS.map((value) => ({ value, label: value.toUpperCase() }));
const GAIN_OPTIONS = [1, 4, 8, 16, 64].map((gain) => ({ value: `${gain}`, label: `×${gain}` }));

export function ChannelField() {
  return (
    <SegmentedField
      label="Channels"
      value={useTextureView((view) => view.channels)}
      options={CHANNEL_OPTIONS}
      onChange={(channels) => useTextureView.setState({ channels: channels as Channels })}
    />
  );
}

export function DifferenceFields() {
  const showsDifference = useTextureView((view) => view.showsDifference);
  const gain = useTextureView((view) => view.gain);
  return (
    <>
      <IconButton
        icon={Diff}
        label="Show the difference"
        aria-pressed={showsDifference}
        onClick={() => useTextureView.setState({ showsDifference: !showsDifference })}
      />
      {showsDifference && (
        <SelectField
          label="Amplify"
          value={`${gain}`}
          options={GAIN_OPTIONS}
          onChange={(chosen) => useTextureView.setState({ gain: Number(chosen) })}
        />
      )}
    </>
  );
}

export function LevelField({ texture: { width, height, levels } }: { texture: TextureData }) {
  const options = Array.from({ length: levels }, (_, level) => ({
    value: `${level}`,
    label: `Mip ${level}: ${formatSize({ width: width >> level, height: height >> level })}`,
  }));
  return (
    <SelectField
      label="Mip level"
      value={`${useTextureView((view) => Math.min(view.level, levels - 1))}`}
      options={options}
      onChange={(level) => useTextureView.setState({ level: Number(level) })}
    />
  );
}
