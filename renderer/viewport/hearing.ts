import { isEqual } from '#shared/document/equal.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { SceneOutput } from '../sound/scene-output.ts';
import { isSilenced } from '../sound/volume.ts';
import { usePlayback } from '../store/playback.ts';
import { useView } from '../store/view.ts';
import { workbench } from '../store/workbench.ts';
import type { Stage } from './stage.ts';

const FIRST_FADE_SECONDS = 1.5;

/** All that decides which sounds are dropped. */
const rulesOf = ({ sounds, players, settings }: SceneData) => [
  sounds.map(({ priority, noDrop, player, playerPriority }) => [
    priority,
    noDrop,
    player,
    playerPriority,
  ]),
  players,
  settings.soundBudget,
];

/** Lets the stage be heard while it plays. With no output its voices keep to the scene's frames. */
export class Hearing {
  readonly #speakers = new SceneOutput(FIRST_FADE_SECONDS);
  #data: SceneData | undefined;

  /** Before the scene advances. */
  follow(stage: Stage): void {
    const { scene } = stage;
    const { data, sound } = scene;
    scene.listener = stage.camera(useView.getState().camera);

    // A sound that the old rules dropped gets its chance under the new ones.
    const before = this.#data;
    this.#data = data;
    const isSameCast = before && before !== data && before.sounds.length === data.sounds.length;
    if (isSameCast && !isEqual(rulesOf(before), rulesOf(data))) scene.seek(scene.frame);

    const isHeard =
      data.soundNodes.length > 0 &&
      usePlayback.getState().playing &&
      workbench().played === null &&
      !document.hidden &&
      !isSilenced() &&
      // The desktop shell has no gesture rule, and would otherwise open with a noise.
      navigator.userActivation.hasBeenActive;
    const output = isHeard ? this.#speakers.output : undefined;
    if (output !== sound.voices.output) sound.voices.output = output;
  }

  dispose(): void {
    this.#speakers.dispose();
  }
}
