import { DoubleSide, Mesh, PlaneGeometry, ShaderMaterial, Vector2 } from 'three';
import type { Viewpoint } from '../orbit.ts';

const VERTEX = /* glsl */ `
  uniform vec2 centre;
  uniform float reach;
  varying vec2 ground;
  void main() {
    ground = centre + position.xy * reach;
    gl_Position = projectionMatrix * viewMatrix * vec4(ground.x, 0.0, ground.y, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  uniform vec2 centre;
  uniform float reach;
  uniform float cell;
  uniform float fineStrength;
  varying vec2 ground;

  float lines(float spacing) {
    vec2 cells = ground / spacing;
    vec2 perPixel = fwidth(cells);
    vec2 pixelsAway = abs(fract(cells - 0.5) - 0.5) / perPixel;
    float uncrowded = 1.0 - smoothstep(0.05, 0.3, max(perPixel.x, perPixel.y));
    return (1.0 - min(min(pixelsAway.x, pixelsAway.y), 1.0)) * uncrowded;
  }

  void main() {
    float fine = lines(cell) * 0.2 * fineStrength;
    float coarse = lines(cell * 10.0) * mix(0.2, 0.36, fineStrength);
    vec4 color = vec4(0.62, 0.65, 0.72, max(fine, coarse));
    vec2 onAxis = 1.0 - min(abs(ground) / fwidth(ground), 1.0);
    color = mix(color, vec4(0.94, 0.31, 0.36, 0.7), onAxis.y);
    color = mix(color, vec4(0.27, 0.61, 0.97, 0.7), onAxis.x);
    color.a *= 1.0 - smoothstep(0.15, 1.0, distance(ground, centre) / reach);
    gl_FragColor = color;
  }
`;

/** The size of a grid square when looking from `distance` away: a power of ten. */
export const cellSizeAt = (distance: number): number => 10 ** Math.floor(Math.log10(distance / 3));

/** The ground plane. It follows the view, and changes its spacing with the distance. */
export class Grid extends Mesh<PlaneGeometry, ShaderMaterial> {
  readonly #uniforms;

  constructor() {
    const uniforms = {
      centre: { value: new Vector2() },
      reach: { value: 1 },
      cell: { value: 1 },
      fineStrength: { value: 1 },
    };
    super(
      new PlaneGeometry(2, 2, 8, 8),
      new ShaderMaterial({
        uniforms,
        vertexShader: VERTEX,
        fragmentShader: FRAGMENT,
        side: DoubleSide,
        transparent: true,
        depthWrite: false,
        // A floor at height 0 hides the grid, rather than flickering through it.
        polygonOffset: true,
        polygonOffsetFactor: 1,
        polygonOffsetUnits: 4,
      }),
    );
    this.#uniforms = uniforms;
    this.frustumCulled = false;
  }

  follow({ focus, distance }: Viewpoint): void {
    const { centre, reach, cell, fineStrength } = this.#uniforms;
    centre.value.set(focus.x, focus.z);
    reach.value = distance * 3;
    cell.value = cellSizeAt(distance);
    fineStrength.value = 1 - Math.log10(distance / 3 / cell.value);
  }

  free(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
