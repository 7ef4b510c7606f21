import { Magnet, Repeat } from 'lucide-react';
import { useMemo, useState } from 'react';
import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import { durationOf, loopOf, type ProjectSound, type SoundFile } from '#shared/document/sounds.ts';
import type { SampledSource } from '#shared/document/sources.ts';
import { openSound } from '#shared/formats/audio/decode.ts';
import { useEditor } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { IconButton } from '../../ui/button.tsx';
import { SegmentedField } from '../../ui/fields/choice-field.tsx';
import { useAudition } from './audition.ts';
import { useExcerpt, type Excerpt } from './excerpts.ts';
import { LoopHandles } from './loop-handles.tsx';
import { closeRange, Waveform } from './pictures.tsx';
import { readerOf, sampledTake } from './takes.ts';
import { TimeView, type View } from './time-view.tsx';
import { Transport } from './transport.tsx';

/** A sound of up to this many samples is fetched at once, so that nothing waits for it. */
const SHORT = 1 << 21;
const VERSIONS = [
  { value: 'source', label: 'Source' },
  { value: 'encoded', label: 'Encoded' },
];

/** Kept from one sound to the next. */
const useChoices = create(() => ({ snaps: true }));

interface Props {
  id: Id;
  sound: ProjectSound;
  source: SampledSource;
}

export function SamplePreview({ id, sound, source }: Props) {
  const audition = useAudition();
  const { snaps } = useChoices();
  const [version, setVersion] = useState('encoded');
  const loop = loopOf(source, sound.settings);
  const isShort = source.length * source.peaks.channels.length <= SHORT;
  const file = sound.plan;
  const everything = { from: 0, to: source.length };
  const whole = useExcerpt(file, isShort || version === 'source' ? everything : undefined);

  // What is heard changes at the end of a drag.
  const settings =
    useEditor(({ committed }) => committed.sounds.get(id)?.settings) ?? sound.settings;
  const { start, end } = loopOf(source, settings) ?? {};
  const { volume } = settings;
  const bytes = sound.shown?.built?.bytes;
  const take = useMemo(() => {
    const heard = start === undefined || end === undefined ? undefined : { start, end };
    const reader =
      version === 'source' ? whole && readerOf(whole, heard) : bytes && openSound(bytes);
    const seconds = heard && {
      start: heard.start / source.sampleRate,
      end: heard.end / source.sampleRate,
    };
    return reader && sampledTake(reader, volume, seconds);
  }, [version, whole, bytes, start, end, volume, source]);

  return (
    <div className="sound-preview">
      <TimeView label="Waveform" duration={durationOf(source)} audition={audition}>
        {(view) => (
          <>
            <ZoomedWaveform {...{ file, source, view, whole }} />
            {loop && <LoopHandles {...{ id, file, source, loop, view, whole, snaps }} />}
          </>
        )}
      </TimeView>
      <Transport {...{ audition, take }}>
        <SegmentedField
          label="Listen to"
          value={version}
          options={VERSIONS}
          onChange={setVersion}
        />
        <IconButton
          icon={Repeat}
          label="Play across the loop’s seam"
          disabled={!loop}
          onClick={() => attempt(() => audition.play({ seam: true }))}
        />
        <IconButton
          icon={Magnet}
          label="Snap the loop to zero crossings"
          aria-pressed={snaps}
          disabled={!loop}
          onClick={() => useChoices.setState({ snaps: !snaps })}
        />
      </Transport>
    </div>
  );
}

interface ZoomedProps {
  file: SoundFile;
  source: SampledSource;
  view: View;
  whole?: Excerpt;
}

function ZoomedWaveform({ file, source, view, whole }: ZoomedProps) {
  const stretch = { ...view.span, columns: view.width };
  const part = useExcerpt(file, whole ? undefined : closeRange(source, stretch));
  return <Waveform source={source} excerpt={whole ?? part} {...stretch} />;
}
