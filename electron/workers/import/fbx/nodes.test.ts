import { MathUtils, Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { expectClose } from './testing/close-to.ts';
import { evaluate } from './testing/evaluate.ts';
import { FbxBuilder } from './testing/fbx-builder.ts';

const product = (...matrices) => matrices.reduce((a, b) => a.multiply(b), new Matrix4());
const move = (by) => new Matrix4().makeTranslation(new Vector3(...by));
const scale = ([x, y, z]) => new Matrix4().makeScale(x, y, z);
/** About each axis of `order` in turn. */
const turn = (degrees, order = 'XYZ') =>
  product(
    ...[...order]
      .reverse()
      .map((axis) =>
        new Matrix4()[`makeRotation${axis}`](MathUtils.degToRad(degrees['XYZ'.indexOf(axis)])),
      ),
  );
const worldOf = (model, name) => evaluate(model).worlds.get(model.node(name)).elements;

test.each(['XYZ', 'XZY', 'YZX', 'YXZ', 'ZXY', 'ZYX'].map((order, code) => [order, code]))(
  'the whole chain, with rotation order %s',
  (order, code) => {
    const v = {
      'Lcl Translation': [1, 2, 3],
      'Lcl Rotation': [20, 50, -70],
      'Lcl Scaling': [2, -3, 0.5],
      PreRotation: [10, 80, 30],
      PostRotation: [-40, 15, 60],
      RotationOffset: [0.5, 0, 1],
      RotationPivot: [3, -1, 2],
      ScalingOffset: [0, 2, -1],
      ScalingPivot: [-2, 1, 4],
    };
    const fbx = new FbxBuilder();
    fbx.model('On', { ...v, RotationActive: 1, RotationOrder: code });
    fbx.model('Off', { ...v, RotationActive: 0, RotationOrder: code });
    const chain = (rotation) =>
      product(
        ...[v['Lcl Translation'], v.RotationOffset, v.RotationPivot].map(move),
        rotation,
        move(v.RotationPivot).invert(),
        ...[v.ScalingOffset, v.ScalingPivot].map(move),
        scale(v['Lcl Scaling']),
        move(v.ScalingPivot).invert(),
      ).elements;
    const turns = [
      turn(v.PreRotation),
      turn(v['Lcl Rotation'], order),
      turn(v.PostRotation).invert(),
    ];
    expectClose(worldOf(fbx.read(), 'On'), chain(product(...turns)));
    expectClose(worldOf(fbx.read(), 'Off'), chain(turn(v['Lcl Rotation'])));
  },
);

describe.each([
  ['an even', [2, 2, 2]],
  ['an uneven', [2, -3, 4]],
])('under %s scale', (kind, by) => {
  const [angles, own] = [
    [10, 20, 30],
    [1, 5, 2],
  ];
  test.each([
    [0, [turn(angles), scale(by)]],
    [1, [scale(by), turn(angles)]],
    [2, [turn(angles)]],
  ])('inherit type %i', (InheritType, middle) => {
    const fbx = new FbxBuilder();
    const values = { 'Lcl Translation': [1, 1, 1], 'Lcl Rotation': angles, 'Lcl Scaling': own };
    fbx.model('Child', { ...values, InheritType }, fbx.model('Parent', { 'Lcl Scaling': by }));
    const model = fbx.read();
    expectClose(worldOf(model, 'Child'), product(move(by), ...middle, scale(own)).elements);
    const added = Number(kind === 'an uneven' && InheritType !== 1);
    expect([model.nodes.length, model.warnings.length]).toEqual([2 + added, added]);
  });
});

test('all 48 sets of axes end up with right on +X, up on +Y and front on +Z', () => {
  const upright = { x: turn([0, 0, 90]), y: new Matrix4(), z: turn([-90, 0, 0]) };
  for (const order of ['012', '021', '102', '120', '201', '210']) {
    for (let signs = 0; signs < 8; signs++) {
      const fbx = new FbxBuilder();
      const place = [0, 0, 0];
      ['CoordAxis', 'UpAxis', 'FrontAxis'].forEach((name, at) => {
        const sign = (signs >> at) & 1 ? -1 : 1;
        Object.assign(fbx.settings, { [name]: Number(order[at]), [`${name}Sign`]: sign });
        place[order[at]] = sign * (at + 1);
      });
      fbx.model(
        'Child',
        { 'Lcl Translation': place },
        fbx.model('Top', { 'Lcl Translation': place }),
      );
      const model = fbx.read();
      const at = new Vector3().fromArray(worldOf(model, 'Child'), 12);
      expectClose(at.applyMatrix4(upright[model.upAxis]), [2, 4, 6]);
    }
  }
});

test('units, visibility and a geometric transform that children ignore', () => {
  const fbx = new FbxBuilder();
  fbx.settings = { UnitScaleFactor: 2.54 };
  const box = fbx.model('Box', { GeometricTranslation: [0, 0, 5], GeometricScaling: [2, 2, 2] });
  fbx.mesh(box);
  fbx.model('Hidden', { Visibility: 0 }, box);
  fbx.model('Not shown', { Show: 0 }, box);
  const model = fbx.read();
  expect(model.metresPerUnit).toBeCloseTo(0.0254, 9);
  expect(model.nodes.map(({ visible }) => visible)).toEqual([true, false, false]);
  expectClose(evaluate(model).verticesOf(model.node('Box'))[1], [2, 0, 5]);
  expectClose(worldOf(model, 'Hidden'), new Matrix4().elements);
});

describe('cameras and lights', () => {
  const read = (subtype, values, creator = '') => {
    const fbx = new FbxBuilder();
    fbx.creator = creator;
    const node = fbx.model('It');
    fbx.attribute(node, subtype, values);
    fbx.connect(fbx.model('Target'), node, 'LookAtProperty');
    const model = fbx.read();
    const facing = new Vector3(0, 0, -1).transformDirection(
      evaluate(model).contentOf(model.node('It')),
    );
    return { ...model.node('It'), facing, warnings: model.warnings };
  };
  // A 2 × 1 inch film behind a 1 inch lens, for a square picture.
  const lens = {
    ApertureMode: 3,
    FocalLength: 25.4,
    FilmWidth: 2,
    FilmHeight: 1,
    AspectWidth: 9,
    AspectHeight: 9,
  };

  test.each([
    [{ ApertureMode: 0, FieldOfViewX: 70, FieldOfViewY: 50 }, 50],
    [{ ApertureMode: 1, FieldOfView: 90, AspectWidth: 640, AspectHeight: 320 }, 53.1301],
    [{ ApertureMode: 2, FieldOfView: 33 }, 33],
    ...[53.1301, 53.1301, 90, 53.1301, 90].map((angle, GateFit) => [{ ...lens, GateFit }, angle]),
    [{ CameraProjectionType: 1, OrthoZoom: 0.5 }, 15],
  ])('%j sees %f vertically', (values, vertical) => {
    expect(read('Camera', values).camera.vertical).toBeCloseTo(vertical, 3);
  });

  test('a camera faces +X, and keeps its target and roll', () => {
    const { camera, facing } = read('Camera', { Roll: 15, NearPlane: 2, FarPlane: 80 });
    expect(camera).toMatchObject({ target: { name: 'Target' }, twist: -15, near: 2, far: 80 });
    expectClose(facing, [1, 0, 0]);
  });

  test('a light faces -Y, and its cone is halved', () => {
    const cone = { LightType: 2, InnerAngle: 20, OuterAngle: 60 };
    const { light, facing } = read('Light', { ...cone, Color: [1, 0.5, 0], Intensity: 50 });
    expect(light).toMatchObject({
      type: 'spot',
      innerAngle: 10,
      outerAngle: 30,
      color: [1, 0.5, 0],
    });
    expect([light.intensity, light.physical]).toEqual([0.5, false]);
    expectClose(facing, [0, -1, 0]);
  });

  test("Blender's watts are physical, and an area light is named", () => {
    const { light, warnings } = read(
      'Light',
      { LightType: 3, Intensity: 100_000 },
      'Blender (stable FBX IO) - 4.2.0',
    );
    expect(light).toMatchObject({
      type: 'point',
      physical: true,
      intensity: expect.closeTo(54_351, 0),
    });
    expect(warnings).toEqual(['Area and volume lights become point lights: "It".']);
  });
});
