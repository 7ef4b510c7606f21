import {
  Color,
  ShaderMaterial,
  Vector2,
  WebGLRenderTarget,
  type Camera,
  type WebGLRenderer,
} from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import { OPAQUE } from '#shared/runtime/gpu/draw-state.ts';
import { createMaterial } from '#shared/runtime/gpu/material-state.ts';
import { PartGroup } from '#shared/runtime/gpu/part-group.ts';
import { withPoses } from '#shared/runtime/gpu/pose-shader.ts';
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

const WHITE = withPoses({
  vertex: /* glsl */ `
    uniform mat4 modelViewMatrix;
    uniform mat4 projectionMatrix;
    in vec3 position;
    void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }
  `,
  fragment: /* glsl */ `
    out lowp vec4 fragColor;
    void main() { fragColor = vec4(1.0); }
  `,
});

const WIDTH = 1.6;

/** A line around the silhouette of the selected meshes. It leaves their own pixels as they ship. */
export class Outline {
  readonly #silhouette = new PartGroup();
  readonly #white = Object.assign(createMaterial(WHITE), {
    state: { ...OPAQUE, cull: 'none' },
  });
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
    this.#silhouette.place(nodes, [this.#white], () => this.#white);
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
    this.#silhouette.release();
    for (const each of [this.#white, this.#mask, this.#edge.material, this.#edge]) each.dispose();
  }
}
