import { runnerImport } from 'vite';
import { fromRoot } from '../../scripts/lib/project.mjs';
import { importLibrary } from '../measure.mjs';
import { FOUNTAIN, STEP, timeOf } from './fountain.mjs';

const { Scene } = await importLibrary('runtime');
const { sceneOf } = (await runnerImport(fromRoot('shared/runtime/testing/scenes.ts'))).module;

const keysOf = (name, values) =>
  values.map((each, at) => ({ time: timeOf(at, values), [name]: each }));

export function ours(effects, each) {
  const { life, radius, angle, speed, size, gravity, sizes, colors, alphas } = FOUNTAIN;
  const emitter = {
    shape: 'cone',
    radius,
    angle,
    rate: each / life,
    life: [life, life],
    speed,
    size,
    gravity: [0, gravity, 0],
    sizeOverLife: keysOf('value', sizes),
    colorOverLife: keysOf('color', colors),
    alphaOverLife: keysOf('value', alphas),
  };
  const nodes = Array.from({ length: effects }, (_, x) => ({
    position: [x, 0, 0],
    effect: { seed: x },
    emitter,
  }));
  const scene = new Scene(sceneOf(nodes), {
    particles: { maxStreamLength: Math.max(each, 200_000) },
  });
  return {
    frame() {
      scene.advance(STEP);
      scene.particles.beginFrame();
      scene.particles.endFrame();
    },
    drawn: () => scene.emitters.reduce((sum, { buffer }) => sum + buffer.count, 0),
  };
}
