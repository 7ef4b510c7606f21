import { Pause, Play, SkipBack } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { attempt } from '../../store/notices.ts';
import { IconButton } from '../../ui/button.tsx';
import { Note } from '../../ui/note.tsx';
import { useOutput } from '../output.ts';
import type { Audition } from './audition.ts';
import type { Take } from './takes.ts';

interface Props {
  audition: Audition;
  take: Take | undefined;
  children?: ReactNode;
}

export function Transport({ audition, take, children }: Props) {
  const isPlaying = useStore(audition.state, (state) => state.isPlaying);
  const isMissing = useOutput(({ state }) => state === 'missing');
  useEffect(() => audition.setTake(take), [audition, take]);
  return (
    <>
      <div className="sound-bar">
        <IconButton icon={SkipBack} label="Rewind the sound" onClick={() => audition.seek(0)} />
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause the sound' : 'Play the sound'}
          onClick={() => attempt(() => (isPlaying ? audition.stop() : audition.play()))}
        />
        {children}
      </div>
      {isMissing && <Note>There is no audio device, so it plays in silence.</Note>}
    </>
  );
}
