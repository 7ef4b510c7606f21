import { MathUtils, Vector3, type Matrix4 } from 'three';

/** Line segments, as pairs of points. */
export type Wire = Vector3[];

const ROUND = 40;

export const placed = (wire: Wire, matrix: Matrix4): Wire =>
  wire.map((point) => point.applyMatrix4(matrix));

export function loop(points: readonly Vector3[]): Wire {
  return points.flatMap((point, at) => [point.clone(), points[(at + 1) % points.length]!.clone()]);
}

/** Points around the Z axis. */
export function ring(radius: number, z: number, count = ROUND): Vector3[] {
  return Array.from({ length: count }, (_, at) => {
    const angle = (at / count) * 2 * Math.PI;
    return new Vector3(radius * Math.cos(angle), radius * Math.sin(angle), z);
  });
}

export function rectangle(halfWidth: number, halfHeight: number, z: number): Vector3[] {
  const corner = (x: number, y: number) => new Vector3(x * halfWidth, y * halfHeight, z);
  return [corner(1, 1), corner(-1, 1), corner(-1, -1), corner(1, -1)];
}

/** A line from each of `from` to its partner in `to`. */
export function struts(from: readonly Vector3[], to: readonly Vector3[]): Wire {
  return from.flatMap((point, at) => [point.clone(), to[at]!.clone()]);
}

export function prism(from: readonly Vector3[], to: readonly Vector3[]): Wire {
  return [...loop(from), ...loop(to), ...struts(from, to)];
}

export function globe(radius: number): Wire {
  const circle = loop(ring(radius, 0));
  return [
    ...circle,
    ...circle.map(({ x, y }) => new Vector3(x, 0, y)),
    ...circle.map(({ x, y }) => new Vector3(0, x, y)),
  ];
}

/** Opens along -Z by `degrees` on each side, from a disc, with sides of length `reach`. */
export function funnel(radius: number, degrees: number, reach: number): Wire {
  const angle = MathUtils.degToRad(degrees);
  const [wide, far] = [radius + reach * Math.sin(angle), -reach * Math.cos(angle)];
  return [
    ...loop(ring(radius, 0)),
    ...loop(ring(wide, far)),
    ...struts(ring(radius, 0, 4), ring(wide, far, 4)),
  ];
}

export function cross({ x, y, z }: Vector3, size: number): Wire {
  return [0, 1, 2].flatMap((axis) =>
    [-size, size].map((reach) => new Vector3().setComponent(axis, reach).add({ x, y, z })),
  );
}
