import { Pause, Play, SkipBack, StepForward } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { sceneTotals } from '#shared/compile/totals.ts';
import { NONE } from '#shared/formats/package/scene-data.ts';
import { SCREENS } from '#shared/formats/package/text-data.ts';
import { Player } from '#shared/runtime/player.ts';
import { Scene } from '#shared/runtime/scene.ts';
import { Voices } from '#shared/runtime/sound/voices.ts';
import { SceneOutput } from '../../sound/scene-output.ts';
import { VolumeControls } from '../../sound/volume-controls.tsx';
import type { PlayedPackage } from '../../store/workbench.ts';
import { IconButton } from '../../ui/button.tsx';
import { SelectField } from '../../ui/fields/choice-field.tsx';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { Modal } from '../../ui/modal.tsx';
import { PanelBoundary } from '../panel-boundary.tsx';

/** Plays a package as a game would: through the runtime's own player, with no editor in between. */
export function PackagePlayer({ played, onClose }: { played: PlayedPackage; onClose: () => void }) {
  return (
    <Modal title={played.name} size="large" onClose={onClose}>
      <PanelBoundary>
        <Screen {...played} />
      </PanelBoundary>
    </Modal>
  );
}

const DEFAULT_ASPECT = 400 / 240;
const SCREEN_OPTIONS = [
  { value: 'top', label: 'Top screen' },
  { value: 'bottom', label: 'Bottom screen' },
] as const;

function Screen({ data, bytes }: PlayedPackage) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const player = useRef<Player>(null);
  const hasCuts = data.clips.some(({ tracks }) =>
    tracks.some(({ member }) => member === 'scene.camera'),
  );
  const [camera, setCamera] = useState(hasCuts ? NONE : data.settings.camera);
  const [isBottom, setIsBottom] = useState(false);
  const [pausedAt, setPausedAt] = useState<number | null>(null);

  useEffect(() => {
    if (!canvas.current) return;
    const speakers = new SceneOutput();
    const output = data.soundNodes.length > 0 ? speakers.output : undefined;
    const scene = new Scene(data, { voices: new Voices(output) });
    const made = new Player(canvas.current, scene, { muted: !output });
    player.current = made;
    return () => {
      made.dispose();
      scene.dispose();
      speakers.dispose();
    };
  }, [data]);

  const control = (act: (player: Player) => void) => {
    const { current } = player;
    if (!current) return;
    act(current);
    current.draw();
    setPausedAt(current.playing ? null : current.scene.frame);
  };
  const step = (running: Player) => {
    running.pause();
    running.scene.step();
  };
  const switchCamera = (index: string) => {
    setCamera(Number(index));
    control(({ scene }) => (scene.camera = scene.cameras[Number(index)]));
  };
  const switchScreen = (screen: string) => {
    setIsBottom(screen === 'bottom');
    control((running) => (running.view = screen === 'bottom' ? { screen } : {}));
  };

  const playing = pausedAt === null;
  const ownAspect =
    (data.cameras[camera] ?? data.cameras[data.settings.camera])?.aspect ?? DEFAULT_ASPECT;
  const aspect = isBottom ? SCREENS.bottom[0] / SCREENS.bottom[1] : ownAspect;
  const cameras = data.cameras.map(({ node }, index) => ({
    value: String(index),
    label: data.nodes[node]?.name ?? '',
  }));
  if (hasCuts) cameras.unshift({ value: String(NONE), label: 'Follow cuts' });
  return (
    <>
      <div className="player-screen">
        <canvas
          ref={canvas}
          role="img"
          aria-label="Package"
          style={{
            width: `min(100cqw, ${aspect * 100}cqh)`,
            height: `min(100cqh, ${100 / aspect}cqw)`,
          }}
        />
      </div>
      <div className="player-controls">
        <IconButton
          icon={SkipBack}
          label="Restart"
          onClick={() => control(({ scene }) => scene.seek(0))}
        />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          onClick={() => control((running) => (playing ? running.pause() : running.play()))}
        />
        <IconButton icon={StepForward} label="Step Forward" onClick={() => control(step)} />
        {cameras.length > 0 && (
          <SelectField
            label="Camera"
            value={String(camera)}
            options={cameras}
            onChange={switchCamera}
          />
        )}
        {data.texts.some(({ place }) => place === 'bottom') && (
          <SelectField
            label="Screen"
            value={isBottom ? 'bottom' : 'top'}
            options={SCREEN_OPTIONS}
            onChange={switchScreen}
          />
        )}
        {!playing && <span className="soft">Frame {pausedAt}</span>}
        <span className="spacer" />
        {data.soundNodes.length > 0 && <VolumeControls />}
        <span className="soft">
          {formatCount(sceneTotals(data).triangles, 'triangle')} · {formatBytes(bytes)}
        </span>
      </div>
    </>
  );
}
