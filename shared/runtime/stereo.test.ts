import fc from 'fast-check';
import { Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { projectionForScreen } from './projection.ts';
import { Scene } from './scene.ts';
import { stereoPair } from './stereo.ts';
import { expectClose } from './testing/close.ts';
import { anyCamera, anyScreen, between, cameraOf, rowsOf } from './testing/optics.ts';
import { sceneOf } from './testing/scenes.ts';

const METHODS = ['keepView', 'realistic'] as const;

/** Checks a rule for cameras of one method, with a point of the picture and a slider. */
function forAll(stereoMethod, rule): void {
  const inputs = [anyCamera, between(0, 1), between(-1, 1), between(-1, 1)] as const;
  const property = fc.property(...inputs, (sketch, slider, x, y) => {
    const camera = cameraOf({ ...sketch, camera: { ...sketch.camera, stereoMethod } });
    const { values } = camera;
    const pair = camera.stereo({ slider });
    const slope = Math.tan((values.fovy * Math.PI) / 360);
    /** Where each eye shows the point that the base camera sees at (x, y), this far away. */
    const seen = (distance) => {
      const point = new Vector3(x * slope * values.aspect, y * slope, -1)
        .multiplyScalar(distance)
        .applyMatrix4(camera.worldMatrix);
      return [pair.left, pair.right].map(({ view, projection }) =>
        point.clone().applyMatrix4(view).applyMatrix4(projection),
      );
    };
    const millimetres = (distance) => {
      const [left, right] = seen(distance);
      return ((right.x - left.x) / 2) * values.screenWidth;
    };
    rule({ camera, values, pair, slider, x, y, seen, millimetres });
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
}

describe.each(METHODS)('%s', (method) => {
  test('shows the screen plane to both eyes as the base camera frames it', () => {
    forAll(method, ({ values, seen, x, y }) => {
      for (const eye of seen(values.depthLevel)) expectClose([eye.x, eye.y], [x, y]);
    });
  });

  test('is never toed in, and has no vertical parallax', () => {
    forAll(method, ({ camera, pair, seen }) => {
      const axes = camera.viewMatrix().elements.slice(0, 12);
      for (const { view } of [pair.left, pair.right]) expectClose(view.elements.slice(0, 12), axes);
      const [left, right] = seen(70);
      expectClose([left.y, left.z], [right.y, right.z]);
    });
  });

  test('answers queries as its matrices draw', () => {
    forAll(method, ({ values, pair, slider, millimetres }) => {
      for (const distance of [0.99, 1.5, 40].map((share) => share * values.depthLevel)) {
        if (pair.offsetAt(distance) === -Infinity) continue;
        expect(pair.parallaxAt(distance)).toBeCloseTo(millimetres(distance), 4);
        expect(pair.offsetAt(distance) * 2 * values.screenWidth).toBeCloseTo(
          millimetres(distance),
          4,
        );
      }
      expect(pair.offsetAtLimit * values.screenWidth).toBeCloseTo(
        (values.parallaxLimit / 2) * slider,
        9,
      );
    });
  });

  test('turns with the screen, and keeps its views', () => {
    const property = fc.property(anyCamera, anyScreen, (sketch, screen) => {
      const camera = cameraOf({ ...sketch, camera: { ...sketch.camera, stereoMethod: method } });
      const [upright, turned] = [camera.stereo().left, camera.stereo(screen).left];
      expect(turned.view).toEqual(upright.view);
      expectClose(
        turned.projection.elements,
        projectionForScreen(upright.projection, screen).elements,
      );
    });
    fc.assert(property, { seed: 4 });
  });

  test('gives an orthographic camera’s picture to both eyes', () => {
    const camera = cameraOf({
      position: [1, 2, 3],
      camera: { projection: 'orthographic', stereoMethod: method },
    });
    const pair = camera.stereo();
    for (const { view, projection } of [pair.left, pair.right]) {
      expectClose(view.elements, camera.viewMatrix().elements);
      expectClose(projection.elements, camera.projectionMatrix().elements);
    }
    expect([pair.offsetAt(0), pair.parallaxAt(Infinity), pair.offsetAtLimit]).toEqual([0, 0, 0]);
  });

  test.each([0, -1, NaN])('stays finite when every value is %d', (bad) => {
    const keys = [
      'depthLevel',
      'stereoStrength',
      'parallaxLimit',
      'screenWidth',
      'eyeSeparation',
      'viewerDistance',
    ];
    for (const key of keys) {
      const { left } = cameraOf({ camera: { stereoMethod: method, [key]: bad } }).stereo();
      expect([...left.view.elements, ...left.projection.elements].every(Number.isFinite), key).toBe(
        true,
      );
    }
  });
});

test('Keep view keeps the lens, and reaches limit × strength × slider only at infinity', () => {
  forAll('keepView', ({ camera, values, pair, slider, millimetres }) => {
    const most = values.parallaxLimit * values.stereoStrength * slider;
    for (const share of [0.25, 2, 10, 1e7]) {
      expect(millimetres(values.depthLevel * share)).toBeCloseTo(most * (1 - 1 / share), 5);
    }
    expect(pair.parallaxAt(Infinity)).toBeCloseTo(most, 9);
    expectClose(
      pair.left.projection.elements.slice(0, 8),
      camera.projectionMatrix().elements.slice(0, 8),
    );
  });
});

test('Realistic draws what a viewer would see through the screen', () => {
  forAll('realistic', ({ values, pair, slider, millimetres }) => {
    const { depthLevel, screenWidth, viewerDistance, fovy, aspect } = values;
    const perUnit = screenWidth / (2 * depthLevel * Math.tan((fovy * Math.PI) / 360) * aspect);
    const eyes = values.eyeSeparation * values.stereoStrength * slider;
    const behind = 3 * perUnit;
    expect(millimetres(depthLevel + 3)).toBeCloseTo((eyes * behind) / (viewerDistance + behind), 5);
    expect(pair.parallaxAt(Infinity)).toBeCloseTo(eyes, 9);
    expect(pair.left.projection.elements[0]).toBeCloseTo((2 * viewerDistance) / screenWidth, 9);
  });
});

test('Realistic leaves the clip planes where they were, unless the viewer has passed one', () => {
  const depthsFor = (fovy, distances) => {
    const camera = cameraOf({ camera: { stereoMethod: 'realistic', fovy } });
    const { view, projection } = camera.stereo().left;
    return distances.map(
      (d) => new Vector3(0, 0, -d).applyMatrix4(view).applyMatrix4(projection).z,
    );
  };
  expectClose(depthsFor(60, [1, 100]), [-1, 1]);
  const viewer = (2 * 5 * Math.tan(Math.PI / 180) * 289) / 76.8;
  expectClose(depthsFor(2, [5 - viewer * 0.99, 100]), [-1, 1]);
});

test('matches citro3d’s tilted stereo matrix', () => {
  const [t, n, f, iod, s] = [Math.tan(Math.PI / 9), 0.01, 1000, 1 / 3, 2];
  const T = (t * 400) / 240;
  const base = new Matrix4().makePerspective(-n * T, n * T, n * t, -n * t, n, f);
  // That matrix converges at s × T, and its pictures end up 200 × iod / (s × T) pixels apart.
  const values = { depthLevel: s * T, parallaxLimit: ((200 * iod) / (s * T)) * 0.192 };
  const pair = stereoPair(new Matrix4(), base, values, { pivot: 'right', clipRange: 'device' });
  for (const [{ view, projection }, e] of [
    [pair.left, -iod],
    [pair.right, iod],
  ] as const) {
    // prettier-ignore
    expectClose(rowsOf(projection.clone().multiply(view)), [
      0, 1 / t, 0, 0,
      -1 / T, 0, e / (2 * s * T), e / 2,
      0, 0, n / (n - f), (n * f) / (n - f),
      0, 0, -1, 0,
    ], 9);
  }
});

test.each(METHODS)(
  '%s keeps the framing of an off-centre base with no far plane',
  (stereoMethod) => {
    const base = new Matrix4().makePerspective(0, 2, 1, -0.5, 1, 10);
    base.elements[10] = -1;
    base.elements[14] = -2;
    const { view, projection } = stereoPair(new Matrix4(), base, {
      depthLevel: 4,
      stereoMethod,
    }).right;
    const corner = new Vector3(8, 4, -4).applyMatrix4(view).applyMatrix4(projection);
    expectClose([corner.x, corner.y], [1, 1]);
  },
);

test('the camera of a scene with none has its target on the screen plane', () => {
  const { camera } = new Scene(sceneOf([{ material: {}, scale: [9, 2, 1] }]));
  const { left } = camera.stereo({ aspect: 0.5 });
  const { x, y } = new Vector3(...camera.values.target)
    .applyMatrix4(left.view)
    .applyMatrix4(left.projection);
  expectClose([x, y], [0, 0]);
});
