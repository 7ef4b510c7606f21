import { Slider } from 'radix-ui';
import { SelectField, type Option } from '../ui/fields/choice-field.tsx';
import './stereo.css';
import { ZOOMS, type Zoom } from './views.ts';

interface Props<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** A list of the keys of `choices`, shown by their values. */
export function KeyField<Key extends string>({
  choices,
  onChange,
  ...field
}: Props<Key> & { label: string; choices: Readonly<Partial<Record<Key, string>>> }) {
  const options = Object.entries(choices).map(([value, label]) => ({ value, label }) as Option);
  return <SelectField {...field} options={options} onChange={(key) => onChange(key as Key)} />;
}

const ZOOM_OPTIONS = [
  { value: 'fit', label: 'Fit' },
  ...ZOOMS.map((zoom) => ({ value: String(zoom), label: `${zoom}×` })),
];

export function ZoomField({ value, onChange }: Props<Zoom>) {
  return (
    <SelectField
      label="Zoom"
      value={String(value)}
      options={ZOOM_OPTIONS}
      onChange={(zoom) => onChange(zoom === 'fit' ? zoom : Number(zoom))}
    />
  );
}

/** The handheld's own slider, from 0 to 1. */
export function DepthSlider({ value, onChange }: Props<number>) {
  const text = value === 0 ? 'Off' : `${Math.round(value * 100)}%`;
  return (
    <div className="depth-slider">
      <Slider.Root
        max={1}
        step={0.01}
        value={[value]}
        onValueChange={([moved = value]) => onChange(moved)}
      >
        <Slider.Track className="depth-slider-track">
          <Slider.Range />
        </Slider.Track>
        <Slider.Thumb aria-label="3D slider" aria-valuetext={text} />
      </Slider.Root>
      <span className="depth-slider-value soft">{text}</span>
    </div>
  );
}
