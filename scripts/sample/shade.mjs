// Bakes what the device cannot work out as it draws: occlusion and the moon's shadows.
import { BufferGeometry, DoubleSide, Ray } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { grey, mix } from './color.mjs';
import { triangleOf, worldFacesOf } from './faces.mjs';
import { FIRELIGHT, TO_MOON } from './layout.mjs';
import { MATERIALS } from './materials.mjs';
import { point, polar, times } from './shapes.mjs';

const GOLDEN_ANGLE = 137.508;
const OCCLUSION_REACH = 0.9;
const [OCCLUDED, MOON_SHADOW, FIRE_SHADOW] = ['#4c4a80', '#9a9cc8', '#b4b0cc'];

/** Directions spread evenly over a ball. */
const spread = (count) =>
  times(count, (index) => {
    const y = 1 - (2 * index + 1) / count;
    return polar(index * GOLDEN_ANGLE, Math.sqrt(1 - y * y), y);
  });

const SKY = spread(40);
const SOURCE = spread(8);

/** Gives the distance along a ray to the nearest face, or Infinity if none is within `reach`. */
export function createTracer(faces) {
  const positions = faces.flatMap(({ corners }) => corners.map(({ position }) => position));
  const tree = new MeshBVH(new BufferGeometry().setFromPoints(positions));
  return (from, direction, reach = Infinity) =>
    tree.raycastFirst(new Ray(from, direction), DoubleSide, 0, reach)?.distance ?? Infinity;
}

/** Gives the colour that multiplies the paint at a point with a normal. */
export function createShade(models) {
  const trace = createTracer(
    models.flatMap(worldFacesOf).filter(({ material }) => !MATERIALS[material].unlit),
  );
  const blocked = (from, offsets, towards, reach) =>
    offsets.reduce((sum, offset) => {
      const direction = offset.clone().add(towards).normalize();
      return sum + (trace(from, direction, reach) < Infinity ? 1 / offsets.length : 0);
    }, 0);

  return (position, normal) => {
    const from = position.clone().addScaledVector(normal, 0.03);
    const toFire = FIRELIGHT.clone().sub(from);
    const moonlit = Math.min(1, Math.max(0, 3 * normal.dot(TO_MOON)));
    const firelit = normal.dot(toFire) > 0 ? Math.max(0, 1 - toFire.length() / 4) : 0;
    const occlusion = blocked(from, SKY, normal, OCCLUSION_REACH);
    const moonShadow = moonlit && moonlit * blocked(from, SOURCE, TO_MOON.clone().setLength(22));
    const fireShadow =
      firelit && firelit * blocked(from, SOURCE, toFire.clone().setLength(12), toFire.length());
    return mix('#ffffff', OCCLUDED, 0.8 * occlusion)
      .multiply(mix('#ffffff', MOON_SHADOW, moonShadow))
      .multiply(mix('#ffffff', FIRE_SHADOW, 1.6 * fireShadow));
  };
}

/** Shades a model's vertex colours. Charted materials have their shade in their pictures. */
export function shadeModel(model, shade) {
  const keyOf = ({ position }) => position.clone().multiplyScalar(1000).round().toArray().join();
  const takesShade = ({ material }) => !MATERIALS[material].charted && !MATERIALS[material].unlit;

  // A corner is often buried in its neighbour, so each face is sampled some way in from it.
  const samples = new Map();
  worldFacesOf(model).forEach((face, index) => {
    if (!takesShade(face)) return;
    const triangle = triangleOf(face);
    const [middle, normal] = [triangle.getMidpoint(point()), triangle.getNormal(point())];
    face.corners.forEach(({ position }, corner) => {
      const key = keyOf(model.faces[index].corners[corner]);
      const sample = shade(position.clone().lerp(middle, 0.4), normal);
      samples.set(key, [...(samples.get(key) ?? []), sample]);
    });
  });

  // Leaning towards the brightest sample keeps hidden faces from staining those that show.
  const darken = (corner) => {
    const shades = samples.get(keyOf(corner));
    const mean = shades.reduce((sum, each) => sum.add(each), grey(0));
    const brightest = shades.reduce((best, each) => (each.g > best.g ? each : best));
    const shadow = mix(mean.multiplyScalar(1 / shades.length), brightest, 0.6);
    return { ...corner, color: shadow.multiply(corner.color) };
  };
  const faces = model.faces.map((face) =>
    takesShade(face) ? { ...face, corners: face.corners.map(darken) } : face,
  );
  return { ...model, faces };
}
