import { AudioLines } from 'lucide-react';
import { useRef } from 'react';
import { VOICE_COUNT } from '#shared/runtime/sound/voices.ts';
import { useOutput } from '../../sound/output.ts';
import { VolumeControls } from '../../sound/volume-controls.tsx';
import { useEditor } from '../../store/editor.ts';
import { usePlayback } from '../../store/playback.ts';
import { useOnScreen } from '../../ui/on-screen.ts';
import { DropList } from './drop-list.tsx';
import { Load, Players } from './limits.tsx';
import './mixer.css';
import { useReading } from './use-reading.ts';
import { VoiceGrid } from './voice-grid.tsx';

/** Behind another tab it holds nothing, and so costs nothing. */
export function MixerPanel() {
  const panel = useRef<HTMLDivElement>(null);
  const onScreen = useOnScreen(panel);
  return (
    <div ref={panel} className="mixer">
      {onScreen && <Desk />}
    </div>
  );
}

function Desk() {
  const reading = useReading();
  const hasSounds = useEditor(({ compiled }) => compiled.data.soundNodes.length > 0);
  const isUnheard = useOutput(({ state }) => state === 'missing');
  const playing = usePlayback((playback) => playback.playing);
  const used = reading?.voices.filter(Boolean).length ?? 0;
  return (
    <>
      <div className="toolbar mixer-toolbar">
        <span className="mixer-figure">
          {used} of {VOICE_COUNT} voices
        </span>
        <hr />
        <Load load={reading?.load ?? 0} />
        <span className="spacer soft truncated mixer-notice">
          {playing && isUnheard && 'No audio device: the scene plays in silence.'}
          {!playing && hasSounds && 'Paused. Press Space to hear the scene.'}
        </span>
        <VolumeControls />
      </div>
      {!hasSounds && (
        <div className="empty-state">
          <AudioLines />
          Drop a sound on the viewport, on a node or on the timeline, and its voices show here.
        </div>
      )}
      {hasSounds && reading && (
        <div className="mixer-body">
          <VoiceGrid voices={reading.voices} />
          <div className="scrolls mixer-side">
            <Players players={reading.players} />
            <DropList drops={reading.drops} />
          </div>
        </div>
      )}
    </>
  );
}
