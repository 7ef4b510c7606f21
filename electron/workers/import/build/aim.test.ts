import { MathUtils, PerspectiveCamera, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { sampleTrack } from '#shared/runtime/animation/sample.ts';
import { build, rawNode, rawTrack, shipped } from '../testing/raw-models.ts';

const LENS = { name: '', projection: 'perspective', near: 10, far: 5000 } as const;
const LAMP = {
  name: '',
  type: 'spot',
  color: [1, 0.5, 0],
  intensity: 1.5,
  physical: false,
} as const;
const CENTIMETRES = { metresPerUnit: 0.01, upAxis: 'z' } as const;

describe('a camera or light with a target', () => {
  it('faces it in world space, under a turned, stretched and moving parent', async () => {
    const rig = rawNode('Rig', { rotation: [0.3, -0.5, 0.2, 0.7], scale: [1, 2, 3] });
    const target = rawNode('Mark', { translation: [100, 400, 50] });
    const place = { translation: [30, -20, 10] } as const;
    const nodes = [
      rig,
      target,
      rawNode('Eye', place, { parent: rig, camera: { ...LENS, target, twist: 20 } }),
      rawNode('Lamp', place, { parent: rig, light: { ...LAMP, target } }),
    ];
    const tracks = [
      rawTrack(target, 'node.position', [10, 30], [100, 400, 50, -300, 0, 200]),
      rawTrack(rig, 'node.rotation', [10, 40], [0.3, -0.5, 0.2, 0.7, 1, 0, 0, 0]),
    ];
    const model = await build({ nodes, clips: [{ name: '', tracks }], ...CENTIMETRES });
    expect(model.nodes[2]).toMatchObject({ mode: 'aim', near: 0.1, far: 50 });

    const { scene } = shipped(model);
    const placeOf = (name: string) =>
      new Vector3().setFromMatrixPosition(scene.findNode(name).worldMatrix);
    const check = () => {
      const wanted = new PerspectiveCamera();
      wanted.position.copy(placeOf('Eye'));
      wanted.lookAt(placeOf('Mark'));
      wanted.rotateZ(MathUtils.degToRad(20));
      expect(scene.camera.toThree().quaternion.angleTo(wanted.quaternion)).toBeLessThan(1e-3);
      const beam = new Vector3(0, 0, -1).transformDirection(scene.findNode('Lamp').worldMatrix);
      expect(beam.angleTo(placeOf('Mark').sub(placeOf('Lamp')))).toBeLessThan(1e-3);
    };
    for (const frame of [0, 17, 29, 40]) {
      scene.seek(frame);
      check();
    }
    scene.animators[0].stop();
    check();
  });
});

describe('a free camera', () => {
  it('has its horizontal field of view made vertical, in clips too', async () => {
    const eye = rawNode('Eye', {}, { camera: { ...LENS, horizontal: 90, aspect: Math.sqrt(3) } });
    const tracks = [rawTrack(eye, 'camera.fovy', [0, 10], [90, 150])];
    const { nodes, clips } = await build({ nodes: [eye], clips: [{ name: '', tracks }] });
    expect(nodes[0]).toMatchObject({ mode: 'rotate', fovy: expect.closeTo(60, 4) });
    expect(sampleTrack(clips[0].tracks[0], 5)[0]).toBeCloseTo(90, 3);
  });

  it('takes its aspect from two fields of view', async () => {
    const camera = { ...LENS, horizontal: 120, vertical: 60 };
    expect((await build({ nodes: [rawNode('', {}, { camera })] })).nodes[0]).toMatchObject({
      aspect: 3,
    });
  });
});

it('keeps lights that are not physical as they are, with ranges in metres', async () => {
  const lights = [
    { ...LAMP, range: 250 },
    { ...LAMP, type: 'ambient', intensity: 9 },
  ] as const;
  const nodes = lights.map((light) => rawNode('Lamp', {}, { light }));
  const model = await build({ nodes, ...CENTIMETRES });
  expect(model.nodes).toMatchObject([
    { color: '#ff8000', intensity: 1.5, range: 2.5 },
    { type: 'ambient', intensity: 4, range: 0 },
  ]);
  expect(model.warnings).toContain('Intensity is kept from 0 to 4 in: "Lamp".');
});
