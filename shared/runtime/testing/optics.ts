import fc from 'fast-check';
import type { Matrix4 } from 'three';
import { Scene } from '../scene.ts';
import { sceneOf, type NodeSketch } from './scenes.ts';

export const cameraOf = (...sketches: NodeSketch[]) => new Scene(sceneOf(sketches)).camera;

export const rowsOf = (matrix: Matrix4): number[] => matrix.clone().transpose().elements;

/** Evenly spread, where `fc.double` would crowd around zero. */
export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

const point = fc.tuple(between(-20, 20), between(-20, 20), between(-20, 20));

/** Any perspective camera, anywhere. */
export const anyCamera = fc.record({
  position: point,
  camera: fc.record({
    target: point,
    twist: between(-180, 180),
    fovy: between(5, 140),
    aspect: between(0.4, 3),
    near: between(0.05, 0.5),
    far: between(100, 900),
    depthLevel: between(1, 50),
    stereoStrength: between(0, 1),
    parallaxLimit: between(1, 20),
    screenWidth: between(50, 300),
    eyeSeparation: between(40, 75),
    viewerDistance: between(150, 700),
  }),
});

export const anyScreen = fc.record({
  pivot: fc.constantFrom('none', 'top', 'right', 'bottom', 'left'),
  clipRange: fc.constantFrom('webgl', 'device'),
});
