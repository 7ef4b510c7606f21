import { Plus, X } from 'lucide-react';
import { BURST_BOUNDS } from '#shared/document/schema/property.ts';
import { MAX_KEYS } from '#shared/document/validation.ts';
import type { Burst } from '#shared/formats/package/scene-data.ts';
import { Button, IconButton } from '../button.tsx';
import { partOf, type FieldProps } from './field.ts';
import { NumberField } from './number-field.tsx';

const FIRST: Burst = { time: 0, count: 30 };
const GAP = 0.25;

export function BurstsField({
  label,
  value: bursts,
  onPreview,
  onCommit,
}: FieldProps<readonly Burst[]>) {
  const part = (index: number, key: keyof Burst) =>
    partOf(
      { label, value: bursts, onPreview, onCommit },
      `Burst ${index + 1} ${key}`,
      (all) => all[index]?.[key] ?? 0,
      (all, number) => all.map((burst, at) => (at === index ? { ...burst, [key]: number } : burst)),
    );
  const last = bursts.at(-1);
  const next = last ? { ...last, time: Math.min(BURST_BOUNDS.time.max, last.time + GAP) } : FIRST;
  return (
    <div className="bursts">
      {bursts.map((_, index) => (
        <div key={index}>
          <NumberField {...part(index, 'count')} bounds={BURST_BOUNDS.count} />
          <span className="soft">at</span>
          <NumberField {...part(index, 'time')} bounds={BURST_BOUNDS.time} />
          <IconButton
            icon={X}
            label={`Remove burst ${index + 1}`}
            onClick={() => onCommit(() => bursts.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button
        icon={Plus}
        disabled={bursts.length >= MAX_KEYS}
        onClick={() => onCommit(() => [...bursts, next])}
      >
        Add burst
      </Button>
    </div>
  );
}
