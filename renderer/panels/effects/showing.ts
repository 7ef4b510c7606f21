import { Vector3, type OrthographicCamera, type PerspectiveCamera } from 'three';
import { FRAMES_PER_SECOND, type SceneData } from '#shared/formats/package/scene-data.ts';
import { visitOutline } from '#shared/runtime/extent.ts';
import { FramingCamera } from '#shared/runtime/framing-camera.ts';
import { Scene } from '#shared/runtime/scene.ts';

/** No more than this can be told apart in a thumbnail, and it keeps a huge effect quick. */
const THINNED = { maxEmissionPerStep: 200, maxStreamLength: 8000, onReport: () => undefined };
const SECONDS_SEARCHED = 4;
const LONGEST_DELAY = 30;
/** How an effect that emits by distance is carried round, in its own units and radians a frame. */
const ORBIT = { radius: 0.8, speed: 0.07 };

interface Speck {
  readonly point: Vector3;
  readonly radius: number;
  /** How much it stands out. It goes by width and not area, or one flash would outweigh all else. */
  readonly weight: number;
}

/** Plays one effect by itself, to show what it is. */
export class Showing {
  readonly scene: Scene;
  readonly #orbit: number;

  constructor(data: SceneData) {
    this.scene = new Scene(data, { particles: THINNED });
    const travels = data.emitters.some(({ enabled, perDistance }) => enabled && perDistance > 0);
    const size = Math.max(...(data.nodes[0]?.scale ?? [1]).map(Math.abs));
    this.#orbit = travels ? ORBIT.radius * size : 0;
    this.playTo(0);
  }

  /** Whether it is carried round, as an effect that emits by distance must be. */
  get travels(): boolean {
    return this.#orbit > 0;
  }

  /** From the start, since what a moving effect leaves behind cannot be sought. */
  playTo(frame: number): void {
    this.#carry(0);
    this.scene.seek(0);
    while (this.scene.frame < frame) this.step();
  }

  step(): void {
    this.#carry(this.scene.frame + 1);
    this.scene.step();
  }

  /** Plays to the frame at which there is most to see, and gives a camera that takes in all of it. */
  pose(): PerspectiveCamera | OrthographicCamera {
    const { scene } = this;
    const delay = Math.max(0, ...scene.data.emitters.map((emitter) => emitter.delay));
    const last = (Math.min(delay, LONGEST_DELAY) + SECONDS_SEARCHED) * FRAMES_PER_SECOND;
    let best = { frame: 0, score: 0 };
    for (this.playTo(0); scene.frame <= last && scene.animated; this.step()) {
      if (scene.frame % 3 !== 1) continue;
      const score = scoreOf(this.#specks());
      if (score > best.score) best = { frame: scene.frame, score };
    }
    this.playTo(best.frame);

    const specks = this.#specks();
    const orbit = [-1, 1].flatMap((x) => [-1, 1].map((y) => new Vector3(x, y, 0)));
    const camera = new FramingCamera((visit) => {
      visitOutline(scene.nodes, [], visit);
      for (const { point, radius } of specks) visit(point, radius);
      if (this.travels) for (const each of orbit) visit(each.setLength(this.#orbit), 0);
    });
    return camera.toThree(1);
  }

  #carry(frame: number): void {
    if (!this.travels) return;
    const [angle, radius] = [frame * ORBIT.speed, this.#orbit];
    this.scene.nodes[0]?.setPosition(Math.cos(angle) * radius, Math.sin(angle) * radius, 0);
  }

  #specks(): Speck[] {
    return this.scene.emitters.flatMap(({ buffer, node }) => {
      if (!buffer || !node.shown) return [];
      return Array.from({ length: buffer.count }, (_, index) => {
        const radius = Math.abs(buffer.placements[index * 4 + 3]!) / 2;
        const point = new Vector3().fromArray(buffer.placements, index * 4);
        return { point, radius, weight: radius * (buffer.colors[index]! >>> 24) };
      }).filter(({ weight }) => weight > 0);
    });
  }
}

/** Spread counts too: a burst is brightest while it is still a dot. */
function scoreOf(specks: readonly Speck[]): number {
  const centre = new Vector3();
  for (const { point, weight } of specks) centre.addScaledVector(point, weight);
  centre.divideScalar(specks.reduce((sum, { weight }) => sum + weight, 0));
  const reach = ({ point, radius }: Speck) => Math.sqrt(point.distanceTo(centre) + radius);
  return specks.reduce((sum, speck) => sum + speck.weight * reach(speck), 0);
}
