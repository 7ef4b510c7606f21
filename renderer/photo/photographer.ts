import type { Id, NodeOf } from '#shared/document/document.ts';
import { aspectOf, resolutionOf, SCREENS } from '#shared/document/lens.ts';
import type { ScreenName } from '#shared/formats/package/scene-data.ts';
import { drawPair, emptyDarkroom } from '../stereo/darkroom.ts';
import type { Size } from '../stereo/room.ts';
import type { Pair } from '../stereo/views.ts';
import { editor } from '../store/editor.ts';
import { Stage } from '../viewport/stage.ts';

export const LONGEST_SIDE = 8192;

interface Pose {
  /** The scene's own, unless given. */
  readonly camera: Id | undefined;
  readonly frame: number;
  /** A flat photo has none. */
  readonly slider: number | undefined;
  readonly screen: ScreenName;
}

/** Has its own stage, since the viewport's can hold what a package never shows, such as a stopped effect. */
export class Photographer {
  #stage: Stage | undefined;

  take({ camera, frame, slider, screen }: Pose, size: Size): Pair {
    const { project, compiled } = editor();
    const stage = (this.#stage ??= new Stage(project, compiled));
    const { scene } = stage;
    if (stage.show(project, compiled) || scene.frame !== frame) scene.seek(frame);
    const eyes = slider === undefined ? 'neither' : 'both';
    return drawPair(scene, stage.camera(camera ?? null) ?? scene.camera, size, eyes, {
      slider,
      screen,
    });
  }

  dispose(): void {
    emptyDarkroom();
    this.#stage?.scene.dispose();
    this.#stage = undefined;
  }
}

/** The resolution that its aspect follows, or else 480 pixels high. */
export function sizeOfCamera(camera: NodeOf<'camera'> | undefined): Size {
  const resolution = camera && resolutionOf(camera);
  if (resolution) return { width: resolution[0], height: resolution[1] };
  const aspect = camera ? aspectOf(camera) : SCREENS.top[0] / SCREENS.top[1];
  return { width: Math.min(Math.round(480 * aspect), LONGEST_SIDE), height: 480 };
}
