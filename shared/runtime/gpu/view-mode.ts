import { Vector3, type Matrix4 } from 'three';
import type { SceneCamera } from '../camera.ts';
import { entryOf, isPerspective } from '../projection.ts';
import type { FixedState } from './draw-state.ts';
import { setUniform, type DeviceMaterial } from './material-state.ts';

export type View = 'color' | 'depth' | 'wireframe' | 'normals' | 'overdraw';

export interface ViewOptions {
  /**
   * `depth` shows the depth buffer, white at the near plane and black at the far one. `normals` are
   * in eye space, with their maps. `overdraw` grows brighter with each face that covers a pixel.
   */
  readonly show?: View;
  /** Makes `depth` fade evenly between two distances, whatever the buffer holds. */
  readonly depthRange?: readonly [white: number, black: number];
  /** With `false`, each lit material shows its diffuse colour in full. */
  readonly lights?: boolean;
  readonly fog?: boolean;
}

interface Look {
  /** What `withViews` tests for. */
  readonly define?: string;
  readonly color?: readonly number[];
  readonly state?: Partial<FixedState>;
}

const LOOKS: Readonly<Record<View, Look>> = {
  color: {},
  depth: { define: 'SHOW_DEPTH', state: { blended: false } },
  normals: { define: 'SHOW_NORMALS', state: { blended: false } },
  wireframe: { define: 'SHOW_FLAT', color: [0.8, 0.8, 0.8], state: { blended: false } },
  overdraw: {
    define: 'SHOW_FLAT',
    color: [64 / 255, 24 / 255, 8 / 255],
    state: {
      blended: true,
      blendEquation: 'add',
      sourceFactor: 'one',
      targetFactor: 'one',
      depthTest: 'always',
    },
  },
};

/** Each look's own defines, for ordinary depth and then for W-scaled depth. */
const DEFINES = new Map(
  Object.values(LOOKS).map((look) => {
    const own = look.define ? { [look.define]: true } : {};
    return [look, [own, { ...own, W_DEPTH: true }] as const];
  }),
);

/** What the picture being drawn shows, and how it stores depth. Between pictures both are ordinary. */
export class ViewMode {
  show: View = 'color';
  lights = true;
  fog = true;
  /** The camera of the picture, if that is one of the scene's. */
  sceneCamera: SceneCamera | undefined;

  /** Both are weights of 1, WebGL's ordinary depth, and clip w. */
  readonly #storedDepth = { value: new Vector3() };
  readonly #shownDepth = { value: new Vector3() };
  #scaled = false;

  /** `projection` is to WebGL's clip range. */
  set(projection: Matrix4, wScale: number, options: ViewOptions, sceneCamera?: SceneCamera): void {
    const { show = 'color', lights = true, fog = true, depthRange } = options;
    entryOf(LOOKS, show, 'view');
    this.show = show;
    this.lights = lights;
    this.fog = fog;
    this.sceneCamera = sceneCamera;

    const e = projection.elements;
    const [stored, shown] = [this.#storedDepth.value, this.#shownDepth.value];
    this.#scaled = wScale > 0;

    // Under perspective, ordinary depth has already lost the precision that w still has.
    if (this.#scaled && isPerspective(projection)) stored.set(-e[14] / 2, 0, (e[10] + 1) / 2);
    else stored.set(1, -1, 0);
    if (this.#scaled) stored.multiplyScalar(wScale);

    shown.copy(stored);
    if (!depthRange) return;
    const [white, black] = depthRange;
    if (isPerspective(projection)) shown.set(black, 0, -1);
    else shown.set(black - (e[14] + 1) / e[10], 2 / e[10], 0);
    shown.divideScalar(black - white);
  }

  reset(): void {
    this.show = 'color';
    this.lights = this.fog = true;
    this.sceneCamera = undefined;
    this.#scaled = false;
  }

  /** three.js keeps each program that a material has had, so changing back compiles nothing. */
  applyTo(material: DeviceMaterial): void {
    const look = LOOKS[this.show];
    const defines = DEFINES.get(look)![this.#scaled ? 1 : 0];
    if (material.defines === defines) return;
    material.uniforms.storedDepth = this.#storedDepth;
    material.uniforms.shownDepth = this.#shownDepth;
    setUniform(material, 'flatColor', look.color);
    material.wireframe = this.show === 'wireframe';
    material.overrideState(look.state);
    material.defines = defines;
    material.needsUpdate = true;
  }
}
