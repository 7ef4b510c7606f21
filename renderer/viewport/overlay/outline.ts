import {
  Color,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  ShaderMaterial,
  Vector2,
  WebGLRenderTarget,
  type Camera,
  type WebGLRenderer,
} from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import type { SceneNode } from '#shared/runtime/node.ts';
import { OVERLAY_COLORS } from './colors.ts';

const VERTEX = /* glsl */ `
  varying vec2 place;
  void main() {
    place = uv;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  uniform sampler2D mask;
  uniform vec2 width;
  uniform vec3 color;
  varying vec2 place;
  void main() {
    float around = 0.0;
    for (int i = 0; i < 8; i++) {
      float angle = float(i) * 0.7854;
      around += texture2D(mask, place + vec2(cos(angle), sin(angle)) * width).r;
    }
    gl_FragColor = vec4(color, min(around * 0.6, 1.0) * (1.0 - texture2D(mask, place).r));
    #include <colorspace_fragment>
  }
`;

const WIDTH = 1.6;

/** A line around the silhouette of the selected meshes. It leaves their own pixels as they ship. */
export class Outline {
  readonly #silhouette = new Group();
  readonly #white = new MeshBasicMaterial({ side: DoubleSide });
  readonly #mask = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #width = new Vector2();
  readonly #edge = new FullScreenQuad(
    new ShaderMaterial({
      uniforms: {
        mask: { value: this.#mask.texture },
        width: { value: this.#width },
        color: { value: new Color(OVERLAY_COLORS.selected) },
      },
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthTest: false,
    }),
  );

  surround(nodes: readonly SceneNode[]): void {
    this.#silhouette.clear();
    for (const { mesh, worldMatrix } of nodes) {
      for (const { geometry } of mesh?.parts ?? []) {
        const copy = new Mesh(geometry, this.#white);
        copy.matrixAutoUpdate = false;
        copy.matrix.copy(worldMatrix);
        this.#silhouette.add(copy);
      }
    }
  }

  draw(renderer: WebGLRenderer, camera: Camera): void {
    if (this.#silhouette.children.length === 0) return;
    const { x: width, y: height } = renderer.getDrawingBufferSize(new Vector2());
    this.#mask.setSize(width, height);
    this.#width.set(1 / width, 1 / height).multiplyScalar(WIDTH * devicePixelRatio);

    renderer.setRenderTarget(this.#mask);
    renderer.setClearColor(0);
    renderer.clear();
    renderer.render(this.#silhouette, camera);
    renderer.setRenderTarget(null);
    this.#edge.render(renderer);
  }

  free(): void {
    for (const each of [this.#white, this.#mask, this.#edge.material, this.#edge]) each.dispose();
  }
}
