import { SCREENS } from '#shared/document/lens.ts';
import { darkroom, drawPair } from '../../stereo/darkroom.ts';
import type { Pair, StereoView } from '../../stereo/views.ts';
import { usePlayback } from '../../store/playback.ts';
import { currentViewport, stageFollowers } from '../../viewport/current.ts';
import type { Stage } from '../../viewport/stage.ts';
import { drawComfortMap } from './comfort.ts';
import { usePreviewOptions, type PreviewOptions } from './options.ts';

export interface Shot {
  readonly pair: Pair;
  readonly view: StereoView;
  readonly isOrthographic: boolean;
  readonly comfort?: { readonly shares: readonly number[]; readonly limit: number };
}

/** Draws the viewport's stage each time that it would look different. Returns how to stop. */
export function followViewport(show: (shot: Shot | Error) => void): () => void {
  const renderer = darkroom();
  let drawn: unknown[] = [];

  const follow = (stage: Stage) => {
    const options = usePreviewOptions.getState();
    // Pausing and stopping an effect both change particles without changing the frame.
    const { playing, stoppedAt } = usePlayback.getState();
    const causes = [stage.scene.data, stage.scene.frame, playing, stoppedAt, options];
    if (causes.every((cause, index) => cause === drawn[index])) return;
    if (renderer.getContext().isContextLost()) return;
    drawn = causes;
    try {
      show(shoot(stage, options));
    } catch (error) {
      // It is the panel that must stop, and not the viewport, which called this.
      show(error as Error);
    }
  };
  const refresh = () => {
    drawn = [];
    currentViewport()?.invalidate();
  };

  stageFollowers.add(follow);
  renderer.domElement.addEventListener('webglcontextrestored', refresh);
  const unsubscribe = usePreviewOptions.subscribe(refresh);
  refresh();
  return () => {
    stageFollowers.delete(follow);
    renderer.domElement.removeEventListener('webglcontextrestored', refresh);
    unsubscribe();
  };
}

function shoot(stage: Stage, { camera: id, screen, view, slider }: PreviewOptions): Shot {
  const { scene } = stage;
  const camera = stage.camera(id) ?? scene.camera;
  const [width, height] = SCREENS[screen];
  const isOrthographic = camera.values.projection === 'orthographic';
  if (view !== 'comfort') {
    const eyes = view === 'left' || view === 'right' ? view : 'both';
    const pair = drawPair(scene, camera, { width, height }, eyes, { slider, screen });
    return { pair, view, isOrthographic };
  }
  const { picture, shares } = drawComfortMap(scene, camera, { width, height }, slider);
  const comfort = { shares, limit: camera.values.parallaxLimit };
  return { pair: { left: picture, right: picture }, view: 'left', isOrthographic, comfort };
}
