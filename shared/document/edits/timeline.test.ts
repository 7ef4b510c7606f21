import fc from 'fast-check';
import { Matrix4, Quaternion, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { createAnimation, currentAnimation, keysOf } from '../animation/animation.ts';
import { channelsAt } from '../animation/curve.ts';
import { currentTracks, refsOf } from '../animation/key-set.ts';
import { motionPathsOf } from '../animation/motion-path.ts';
import { poseProject } from '../animation/pose.ts';
import { createNode } from '../document.ts';
import { resolveProject } from '../resolve.ts';
import { degreesToQuat, nearestDegrees } from '../rotation.ts';
import { after, CART, CART_DOCUMENT, loaded, projectOf, vectors } from '../testing/projects.ts';
import { documentValidator } from '../validation.ts';
import {
  addAnimation,
  changeAnimation,
  CUTS,
  cutToCamera,
  keyTransform,
  removeAnimation,
} from './animations.ts';
import { deleteKeys, moveKeys, pasteKeys } from './arrange-keys.ts';
import { copyClip } from './copy-clip.ts';
import {
  bakeSelected,
  linkSlopes,
  reduceSelected,
  resetSlopes,
  setEase,
  setSlope,
} from './shape-keys.ts';
import { transformNodes } from './transform.ts';

const POSITION = { target: 'box', property: 'position' };
const NODES = {
  box: createNode('shape', 'Box'),
  child: createNode('empty', 'Child', { parent: 'box', position: [0, 1, 0] }),
  eye: createNode('camera', 'Eye', { mode: 'aim' }),
};

const key = (frame, x, ease = 'cubic') => ({ frame, value: [x, 0, 0], ease });
const animated = (keys, property = 'position') =>
  projectOf({
    nodes: NODES,
    animations: {
      main: { ...createAnimation(), frames: 60, tracks: { box: { [property]: keys } } },
    },
  });
const at = (...frames) => frames.map((frame) => ({ ...POSITION, frame }));
const animationIn = ({ document }) => currentAnimation(document)[1];
const keysIn = (project, track = POSITION) => keysOf(animationIn(project), track);
const pairs = (project, track?) => keysIn(project, track).map((k) => `${k.frame}:${k.value[0]}`);
const START = animated([key(0, 0), key(10, 1), key(30, 5), key(60, 2)]);

describe('arranging', () => {
  it('moves keys over those they land on, and stops them together at frame 0', () => {
    expect(pairs(after(START, moveKeys(at(10), 20)))).toEqual(['0:0', '30:1', '60:2']);
    expect(pairs(after(START, moveKeys(at(10, 30), -99)))).toEqual(['0:1', '20:5', '60:2']);
  });

  it('lengthens the animation to hold a copy', () => {
    const copied = after(START, moveKeys(at(60), 15, { copy: true }));
    expect([pairs(copied).slice(-2), animationIn(copied).frames]).toEqual([['60:2', '75:2'], 75]);
  });

  it('leaves a node where it was seen when its last keys go', () => {
    const { document } = after(poseProject(START, 30), deleteKeys(at(0, 10, 30, 60)));
    expect([document.animations.main.tracks, document.nodes.box.position]).toEqual([{}, [5, 0, 0]]);
  });

  it('pastes onto other objects, but only what they can hold', () => {
    const copied = [
      { ...POSITION, keys: [key(10, 1), key(30, 5)] },
      { target: 'box', property: 'fovy', keys: [{ frame: 20, value: 50, ease: 'step' }] },
    ];
    const { edit, pasted } = pasteKeys(START, copied, 5, ['child']);
    expect(pairs(after(START, edit), { ...POSITION, target: 'child' })).toEqual(['5:1', '25:5']);
    expect(pasted).toHaveLength(2);
    expect(pasteKeys(START, copied, 5, ['eye']).pasted).toHaveLength(3);
  });
});

describe('shaping', () => {
  it('turns linked tangents together, and broken ones apart until they are mended', () => {
    const [ref] = at(30);
    const slopes = (project) => [keysIn(project)[2].slopeIn?.[0], keysIn(project)[2].slopeOut?.[0]];
    expect(slopes(after(START, setSlope(ref, 0, 'slopeIn', 2)))).toEqual([2, 2]);
    const broken = after(
      START,
      setSlope(ref, 0, 'slopeIn', 2, true),
      setSlope(ref, 0, 'slopeOut', 1),
    );
    expect(slopes(broken)).toEqual([2, 1]);
    expect(slopes(after(broken, linkSlopes([ref])))).toEqual([1.5, 1.5]);
    expect(after(broken, resetSlopes([ref])).document).toEqual(START.document);
  });

  it('never eases a value that can only jump', () => {
    const blinks = animated([{ frame: 0, value: true, ease: 'step' }], 'visible');
    const refs = currentTracks(blinks).flatMap(refsOf);
    expect(after(blinks, setEase(refs, 'linear')).document).toEqual(blinks.document);
  });

  it('bakes and reduces a run without moving any frame, inside it or out', () => {
    const step = fc.record({
      gap: fc.integer({ min: 1, max: 20 }),
      value: vectors(-5, 5),
      ease: fc.constantFrom('step', 'linear', 'cubic'),
    });
    const keeps = (steps) => {
      let frame = 0;
      const keys = steps.map(({ gap, ...rest }) => ({ frame: (frame += gap), ...rest }));
      const run = at(keys[1].frame, keys.at(-2).frame);
      const baked = after(animated(keys), bakeSelected(run));
      const reduced = after(baked, reduceSelected(run, { amount: 0.05, degrees: 9, color: 9 }));
      const strays = (project) =>
        Math.max(
          ...Array.from({ length: frame + 1 }, (_, each) =>
            new Vector3(...channelsAt(keysIn(project), each))
              .sub(new Vector3(...channelsAt(keys, each)))
              .toArray()
              .map(Math.abs),
          ).flat(),
        );
      expect(keysIn(baked)).toHaveLength(run[1].frame - run[0].frame + 3);
      expect(strays(baked)).toBeLessThan(1e-4);
      expect(strays(reduced)).toBeLessThan(0.0501);
    };
    fc.assert(fc.property(fc.array(step, { minLength: 4, maxLength: 7 }), keeps), {
      seed: 5,
      numRuns: 30,
    });
  });

  it('reduces a baked line to its ends, and measures angles in degrees', () => {
    const tolerances = { amount: 0.001, degrees: 3, color: 0 };
    const line = after(animated([key(0, 0, 'linear'), key(60, 6)]), bakeSelected(at(0)));
    expect(pairs(after(line, reduceSelected(at(0), tolerances)))).toEqual(['0:0', '60:6']);
    const wobble = animated([key(0, 0), key(5, 2), key(9, 0)], 'rotation');
    const [track] = currentTracks(wobble);
    expect(pairs(after(wobble, reduceSelected(refsOf(track), tolerances)), track)).toEqual([
      '0:0',
      '9:0',
    ]);
  });
});

describe('animations', () => {
  it('keeps names apart, and the same one current through a rename', () => {
    const two = after(START, addAnimation('copy', animationIn(START)));
    expect(animationIn(two).name).toBe('Animation 2');
    expect(after(two, removeAnimation('copy')).document).toEqual(START.document);
    const unchosen = projectOf({ ...two.document, scene: START.document.scene });
    expect(animationIn(after(unchosen, changeAnimation({ name: 'Zoom' }))).name).toBe('Zoom');
  });

  it('keys what places a camera in its mode', () => {
    const keyed = after(projectOf({ nodes: NODES }), keyTransform('eye'));
    expect(Object.keys(animationIn(keyed).tracks.eye)).toEqual(['position', 'target', 'twist']);
  });

  it('keeps the opening camera before the first cut', () => {
    const cuts = keysIn(after(START, cutToCamera('eye', 20)), CUTS);
    expect(cuts.map(({ frame, value }) => [frame, value])).toEqual([
      [0, null],
      [20, 'eye'],
    ]);
  });
});

describe('angles', () => {
  it('are the same rotation, however far they are unwound', () => {
    const same = (degrees, near) => {
      const found = nearestDegrees(degrees, near);
      const [a, b] = [degrees, found].map((each) => new Quaternion(...degreesToQuat(each)));
      expect(a.angleTo(b)).toBeLessThan(1e-4);
      found.forEach((angle, axis) => expect(Math.abs(angle - near[axis])).toBeLessThan(180.01));
    };
    fc.assert(fc.property(vectors(-180, 180), vectors(-900, 900), same), { seed: 5 });
  });

  it('go on past a half turn when the gizmo keys them', () => {
    const turning = poseProject(animated([key(0, 170)], 'rotation'), 20);
    const turned = after(
      turning,
      transformNodes(['box'], new Matrix4().makeRotationX(Math.PI / 6)),
    );
    expect(pairs(turned, { target: 'box', property: 'rotation' })).toEqual(['0:170', '20:200']);
  });

  it('spin on in the copy of a clip', () => {
    const quarters = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    const spin = {
      ...{ target: 1, member: 'node.rotation', interpolation: 'linear' },
      times: Float32Array.from(quarters, (each) => each * 10),
      values: Float32Array.from(quarters.flatMap((each) => degreesToQuat([0, each * 90, 0]))),
    };
    const source = { ...CART, clips: [{ name: 'Roll', frames: 80, tracks: [spin] }] };
    const copy = after(resolveProject(CART_DOCUMENT, loaded(source)), copyClip('model', 'roll'));
    const { name, frames, tracks } = animationIn(copy);
    expect([name, frames, copy.nodes.get('model').playback]).toEqual(['Roll', 80, 'off']);
    const keys = tracks['model/Wheel'].rotation;
    expect(keys.map(({ frame, value }) => [frame, ...value.map((v) => Math.round(v) + 0)])).toEqual(
      [
        [0, 0, 0, 0],
        [80, 0, 720, 0],
      ],
    );
    expect(documentValidator.safeParse(copy.document).error).toBeUndefined();
  });
});

it('traces a child through the scene as its parent moves, and nothing that is still', () => {
  const project = animated([key(0, 0, 'linear'), key(60, 6)]);
  const [{ points, keys }] = motionPathsOf(project, 'child');
  expect([points.length, points[20].toArray(), keys]).toEqual([61, [2, 1, 0], []]);
  expect(motionPathsOf(project, 'box')[0].keys.map(({ frame }) => frame)).toEqual([0, 60]);
  expect(motionPathsOf(project, 'eye')).toEqual([]);
});
