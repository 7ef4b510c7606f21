// A shape is a list of triangles, with no colour yet.
import { BoxGeometry, IcosahedronGeometry, MathUtils, Triangle, Vector3 } from 'three';
import { ConvexGeometry } from 'three/addons/geometries/ConvexGeometry.js';

export const point = (x, y, z) => new Vector3(x, y, z);
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Bearings are degrees about Y, from the front (+Z) to the right (+X). */
export function polar(bearing, radius, y = 0) {
  const angle = MathUtils.degToRad(bearing);
  return point(Math.sin(angle) * radius, y, Math.cos(angle) * radius);
}

export const around = (count, make) => times(count, (index) => make((360 * index) / count, index));
export const ring = (count, radius, y) => around(count, (bearing) => polar(bearing, radius, y));

/** Fills a convex outline that runs anticlockwise. */
export const polygon = ([first, ...rest]) =>
  rest.slice(1).map((corner, index) => new Triangle(first, rest[index], corner));

/** Skins rings, from the bottom up and then inwards. They may have any numbers of points. */
export const loft = (rings) => rings.slice(1).flatMap((upper, row) => stitch(rings[row], upper));

function stitch(lower, upper) {
  const at = (points, index) => points[index % points.length];
  const triangles = [];
  for (let [low, up] = [0, 0]; low < lower.length || up < upper.length;) {
    const lowerLags = (low + 0.5) / lower.length <= (up + 0.5) / upper.length;
    const [a, c] = [at(lower, low), at(upper, up)];
    triangles.push(new Triangle(a, lowerLags ? at(lower, ++low) : at(upper, ++up), c));
  }
  return triangles.filter((triangle) => triangle.getArea() > 1e-9);
}

/** Spins `[radius, y]` pairs about Y. */
export const lathe = (sides, profile) =>
  loft(profile.map(([radius, y]) => ring(radius > 0 ? sides : 1, radius, y)));

/** Stands on the origin, and is open underneath. */
export function post(sides, radius, height, topRadius = radius) {
  const top = ring(sides, topRadius, height);
  return [...loft([ring(sides, radius, 0), top]), ...polygon(top)];
}

export const box = (width, height, depth) => trianglesOf(new BoxGeometry(width, height, depth));

/** A ball of radius 1 whose corners are each moved by up to `roughness`. */
export function lump(random, detail, roughness) {
  const ball = trianglesOf(new IcosahedronGeometry(1, detail));
  const moved = new Map();
  const move = (corner) => {
    const key = corner.clone().multiplyScalar(100).round().toArray().join();
    if (!moved.has(key)) moved.set(key, random.offset(roughness).add(corner));
    return moved.get(key);
  };
  return ball.map(({ a, b, c }) => new Triangle(move(a), move(b), move(c)));
}

/** About 1 high and 1 in radius, with a flattish top and its foot sunk below the origin. */
export function boulder(random, sides) {
  const level = (count, radius, y, unevenness) =>
    around(count, (bearing) =>
      polar(
        bearing + random.within(22),
        radius * random.between(0.85, 1.1),
        y + random.within(unevenness),
      ),
    );
  const corners = [
    ...level(sides, 1.08, -0.2, 0),
    ...level(sides, 0.92, 0.5, 0.2),
    ...level(sides - 1, 0.52, 0.92, 0.12),
  ];
  const isUnderside = ({ a, b, c }) => Math.max(a.y, b.y, c.y) < 0;
  return trianglesOf(new ConvexGeometry(corners)).filter((triangle) => !isUnderside(triangle));
}

function trianglesOf(geometry) {
  const positions = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
  return times(positions.count / 3, (face) =>
    new Triangle().setFromAttributeAndIndices(positions, 3 * face, 3 * face + 1, 3 * face + 2),
  );
}
