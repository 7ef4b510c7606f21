import { MeshBasicMaterial, Scene } from 'three';
import * as quarks from 'three.quarks';
import { FOUNTAIN, STEP, timeOf } from './fountain.mjs';

const straight = (from, to) =>
  new quarks.Bezier(from, (2 * from + to) / 3, (from + 2 * to) / 3, to);

function fountain(count, material) {
  const { life, radius, angle, speed, size, gravity, sizes, colors, alphas } = FOUNTAIN;
  const curve = sizes.slice(1).map((to, at) => [straight(sizes[at], to), timeOf(at, sizes)]);
  const gradient = new quarks.Gradient(
    colors.map((rgb, at) => [new quarks.Vector3(...rgb).divideScalar(255), timeOf(at, colors)]),
    alphas.map((alpha, at) => [alpha, timeOf(at, alphas)]),
  );
  return new quarks.ParticleSystem({
    material,
    // Its cheaper setting, since filling its buffers then transforms nothing.
    worldSpace: true,
    shape: new quarks.ConeEmitter({ radius, angle: (angle * Math.PI) / 180 }),
    emissionOverTime: new quarks.ConstantValue(count / life),
    startLife: new quarks.ConstantValue(life),
    startSpeed: new quarks.IntervalValue(...speed),
    startSize: new quarks.IntervalValue(...size),
    behaviors: [
      new quarks.ApplyForce(new quarks.Vector3(0, 1, 0), new quarks.ConstantValue(gravity)),
      new quarks.SizeOverLife(new quarks.PiecewiseBezier(curve)),
      new quarks.ColorOverLife(gradient),
    ],
  });
}

/** One material, so that all the effects share a batch. */
export function peer(effects, each) {
  const renderer = new quarks.BatchedRenderer();
  const scene = new Scene().add(renderer);
  const material = new MeshBasicMaterial();
  for (let x = 0; x < effects; x++) {
    const system = fountain(each, material);
    system.emitter.position.x = x;
    scene.add(system.emitter);
    renderer.addSystem(system);
  }
  return {
    frame: () => renderer.update(STEP),
    drawn: () => renderer.batches.reduce((sum, { geometry }) => sum + geometry.instanceCount, 0),
  };
}
