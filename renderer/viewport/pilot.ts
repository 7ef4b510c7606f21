import type { Id } from '#shared/document/document.ts';
import { aimCamera } from '#shared/document/edits/camera.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { slopeOf } from '#shared/document/lens.ts';
import { tidy } from '#shared/document/rotation.ts';
import type { SceneCamera } from '#shared/runtime/camera.ts';
import { commit, editor, preview } from '../store/editor.ts';
import { Orbit } from './orbit.ts';
import { viewpointOf } from './stage.ts';

/** A wheel or a stick gives no sign of being let go, so a rest this long ends its undo step. */
const REST_MS = 300;

interface Flight {
  readonly label: string;
  readonly orbit: Orbit;
  /** As at the start. */
  readonly distance: number;
  readonly height: number;
  change: Edit | null;
}

/** Turns moves of the view into an edit of the camera being looked through, one undo step a gesture. */
export class Pilot {
  #flight: Flight | undefined;
  #rest: number | undefined;
  #held = false;

  /** Whether the edit under way is this one's, and so need not hold up more of the same. */
  get isFlying(): boolean {
    return this.#flight !== undefined && editor().pending === this.#flight.change;
  }

  fly(id: Id, camera: SceneCamera, move: (orbit: Orbit) => void): void {
    if (!this.isFlying) {
      if (editor().pending) return;
      this.#flight = takeOff(camera);
    }
    const flight = this.#flight!;
    move(flight.orbit);
    const { position, focus, distance } = flight.orbit.viewpoint;
    // With no perspective, moving closer shows nothing, so the frame shrinks along with the distance.
    const zoom =
      camera.values.projection === 'orthographic'
        ? { height: tidy((flight.height * distance) / flight.distance) }
        : {};
    flight.change = allOf([aimCamera(id, { position, target: focus }), setValues(id, zoom)]);
    preview(flight.change);

    clearTimeout(this.#rest);
    if (!this.#held) this.#rest = setTimeout(() => this.land(), REST_MS);
  }

  /** A button is down, so the gesture lasts until `land` or `abort`. */
  hold(): void {
    this.land();
    this.#held = true;
  }

  land(): void {
    if (this.isFlying) commit(this.#flight!.label);
    this.#end();
  }

  abort(): void {
    if (this.isFlying) preview(null);
    this.#end();
  }

  #end(): void {
    clearTimeout(this.#rest);
    this.#flight = undefined;
    this.#held = false;
  }
}

function takeOff(camera: SceneCamera): Flight {
  const viewpoint = viewpointOf(camera);
  const { distance } = viewpoint;
  const { projection, fovy, height } = camera.values;
  const orbit = new Orbit(projection === 'perspective' ? slopeOf(fovy) : height / 2 / distance);
  orbit.adopt(viewpoint);
  return { label: `Pilot ${camera.name}`, orbit, distance, height, change: null };
}
