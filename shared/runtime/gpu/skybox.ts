import { Matrix4, Mesh, type Camera, type WebGLRenderer } from 'three';
import type { GeometryData, ShaderData, TextureData } from '../../formats/package/scene-data.ts';
import { isPerspective } from '../projection.ts';
import { OPAQUE } from './draw-state.ts';
import { setUniform } from './material-state.ts';
import type { GpuResources } from './resources.ts';
import type { Sampling } from './texture.ts';

const SHADER: ShaderData = {
  vertex: `in vec3 position;
uniform mat4 clipToSky;
out vec3 direction;
void main() {
  direction = (clipToSky * vec4(position, 1.0)).xyz;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}`,
  fragment: `precision highp float;
uniform samplerCube textureUnit0;
in vec3 direction;
out vec4 fragColor;
void main() {
  fragColor = vec4(texture(textureUnit0, direction).rgb, 1.0);
}`,
};

const CORNERS = new Float32Array([-1, -1, 1, 3, -1, 1, -1, 3, 1]);

/** One triangle that covers the far plane, in clip space. */
const COVER: GeometryData = {
  vertexCount: 3,
  streams: [{ attribute: 'position', components: 3, values: CORNERS, scale: 1, offset: [0, 0, 0] }],
  indices: new Uint16Array([0, 1, 2]),
  min: [-1, -1, 1],
  max: [3, 3, 1],
  palette: new Uint16Array(),
  morphs: [],
};

const SAMPLING: Sampling = { wrapU: 'clamp', wrapV: 'clamp', filter: 'linear' };

/** Parallel rays would all find one texel, so an orthographic view sees 40° of sky, top to bottom. */
const FLAT_SLOPE = Math.tan(Math.PI / 9);

const eyeToScene = new Matrix4();

/**
 * A cube map in place of the background. It lies on the far plane, so in stereo it has that plane's
 * parallax: behind everything, and within the limit whenever the scene is.
 */
export class Skybox {
  readonly #mesh: Mesh;
  readonly #clipToSky = new Matrix4();

  constructor(cube: TextureData, resources: GpuResources) {
    const material = resources.material(SHADER, [resources.texture(cube, SAMPLING)]);
    material.state = { ...OPAQUE, depthTest: 'always', depthWrite: false, cull: 'none' };
    setUniform(material, 'clipToSky', this.#clipToSky);
    this.#mesh = new Mesh(resources.geometry(COVER), material);
    this.#mesh.frustumCulled = false;
  }

  /** `space` takes the scene into the camera's world. It leaves the depth buffer alone. */
  draw(renderer: WebGLRenderer, camera: Camera, space: Matrix4): void {
    camera.updateWorldMatrix(true, false);
    const toEye = this.#clipToSky;
    if (isPerspective(camera.projectionMatrix)) {
      toEye.copy(camera.projectionMatrix).invert();
    } else {
      const { elements } = camera.projectionMatrix;
      toEye.makeScale(
        (FLAT_SLOPE * Math.abs(elements[5])) / elements[0],
        FLAT_SLOPE * Math.sign(elements[5]),
        -1,
      );
    }
    eyeToScene.copy(space).invert().multiply(camera.matrixWorld).setPosition(0, 0, 0);
    toEye.premultiply(eyeToScene);
    renderer.render(this.#mesh, camera);
  }
}
