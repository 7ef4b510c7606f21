import { Magnet, Repeat } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import { durationOf, loopOf, type ProjectSound } from '#shared/document/sounds.ts';
import type { SampledSource } from '#shared/document/sources.ts';
import { openSound } from '#shared/formats/audio/decode.ts';
import { useEditor } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { IconButton } from '../../ui/button.tsx';
import { SegmentedField } from '../../ui/fields/choice-field.tsx';
import { useAudition } from './audition.ts';
import { LoopHandles } from './loop-handles.tsx';
import { needsSamples, Waveform } from './pictures.tsx';
import { readerOf, sampledTake } from './takes.ts';
import { TimeView } from './time-view.tsx';
import { Transport } from './transport.tsx';
import { useSamples } from './use-samples.ts';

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
  const [isClose, setClose] = useState(false);
  const loop = loopOf(source, sound.settings);
  const isShort = source.length * source.peaks.channels.length <= SHORT;
  const samples = useSamples(sound.plan, isShort || isClose || version === 'source');

  // What is heard changes at the end of a drag.
  const settings =
    useEditor(({ committed }) => committed.sounds.get(id)?.settings) ?? sound.settings;
  const { start, end } = loopOf(source, settings) ?? {};
  const { volume } = settings;
  const bytes = sound.shown?.built?.bytes;
  const take = useMemo(() => {
    const heard = start === undefined || end === undefined ? undefined : { start, end };
    const reader =
      version === 'source' ? samples && readerOf(samples, heard) : bytes && openSound(bytes);
    const seconds = heard && {
      start: heard.start / source.sampleRate,
      end: heard.end / source.sampleRate,
    };
    return reader && sampledTake(reader, volume, seconds);
  }, [version, samples, bytes, start, end, volume, source]);

  return (
    // Reaching for a handle is the last moment to fetch what it snaps to.
    <div
      className="sound-preview"
      onPointerEnter={() => loop && snaps && setClose(true)}
      onFocus={() => loop && snaps && setClose(true)}
    >
      <TimeView label="Waveform" duration={durationOf(source)} audition={audition}>
        {(view) => {
          const stretch = { ...view.span, columns: view.width };
          return (
            <>
              {needsSamples(source, stretch) && <Ask onAsk={setClose} />}
              <Waveform {...{ source, samples }} {...stretch} />
              {loop && (
                <LoopHandles {...{ id, source, loop, view }} snapTo={snaps ? samples : undefined} />
              )}
            </>
          );
        }}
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

/** Tells the preview, from within its view, that the samples are wanted. */
function Ask({ onAsk }: { onAsk: (isWanted: true) => void }) {
  useEffect(() => onAsk(true), [onAsk]);
  return null;
}
