import { Volume2, VolumeX } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Id } from '#shared/document/document.ts';
import type { TrackSummary } from '#shared/formats/audio/midi/describe.ts';
import type { Sequence } from '#shared/formats/audio/midi/sequence.ts';
import { useEditor } from '../../store/editor.ts';
import { IconButton } from '../../ui/button.tsx';
import { useAudition } from './audition.ts';
import { PianoRoll, trackColor } from './pictures.tsx';
import { programName } from './programs.ts';
import { archiveOf, sequenceTake } from './takes.ts';
import { TimeView } from './time-view.tsx';
import { Transport } from './transport.tsx';

interface Props {
  id: Id;
  sequence: Sequence;
  tracks: readonly TrackSummary[];
}

/** Muting a track here is only for listening. */
export function SequencePreview({ id, sequence, tracks }: Props) {
  const audition = useAudition();
  const project = useEditor(({ committed }) => committed);
  const [muted, setMuted] = useState<ReadonlySet<number>>(new Set());
  const take = useMemo(() => sequenceTake(archiveOf(project, id), muted), [project, id, muted]);
  const toggle = (track: number) => {
    const next = new Set(muted);
    if (!next.delete(track)) next.add(track);
    setMuted(next);
  };
  return (
    <div className="sound-preview">
      <TimeView label="Piano roll" duration={sequence.duration || 1} audition={audition}>
        {({ span, width }) => <PianoRoll {...{ sequence, muted }} {...span} columns={width} />}
      </TimeView>
      <Transport {...{ audition, take }} />
      <ul className="sound-tracks" aria-label="Tracks">
        {tracks.map(({ track, name, programs }) => (
          <li key={track} className="sound-bar">
            <i style={{ background: trackColor(track) }} />
            <span className="truncated spacer">{name}</span>
            <span className="truncated soft">{programs.map(programName).join(', ')}</span>
            <IconButton
              icon={muted.has(track) ? VolumeX : Volume2}
              label={`Mute ${name} while listening`}
              aria-pressed={muted.has(track)}
              onClick={() => toggle(track)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
