import { pickVertices, type Stream, type Triangles } from './triangles.ts';
import { distinctRows } from './weld.ts';

/** Normals this close to unit length are kept bit for bit. */
const UNIT_TOLERANCE = 1e-6;

/** Gives each triangle its own normal. Neighbours that lie in one plane still share vertices. */
export function withFlatNormals({ streams, indices }: Triangles): Triangles {
  const faces = new Float32Array(indices.length);
  const corners = new Uint32Array(indices.length * 2);
  for (let first = 0; first < indices.length; first += 3) {
    writeFaceNormal(streams[0].values, indices, first, faces, first);
    const direction = roughDirection(faces, first);
    for (let corner = first; corner < first + 3; corner++) {
      corners[corner * 2] = indices[corner]!;
      corners[corner * 2 + 1] = direction;
    }
  }
  const { numbers, firsts } = distinctRows(corners, 2);
  const normals = new Float32Array(firsts.length * 3);
  for (let vertex = 0; vertex < firsts.length; vertex++) {
    const face = firsts[vertex]! - (firsts[vertex]! % 3);
    for (let axis = 0; axis < 3; axis++) normals[vertex * 3 + axis] = faces[face + axis]!;
  }
  const sources = firsts.map((corner) => indices[corner]!);
  return { streams: addNormals(pickVertices(streams, sources), normals), indices: numbers };
}

/** Scales authored normals to unit length. One with no direction takes its first triangle's. */
export function withUnitNormals({ streams, indices }: Triangles, given: Float32Array): Triangles {
  const normals = given.slice();
  for (let corner = 0; corner < indices.length; corner++) {
    const at = indices[corner]! * 3;
    const length = lengthOf(normals[at]!, normals[at + 1]!, normals[at + 2]!);
    if (Math.abs(length - 1) < UNIT_TOLERANCE) continue;
    if (length > 0 && length < Infinity) {
      for (let axis = at; axis < at + 3; axis++) normals[axis] = normals[axis]! / length;
    } else {
      writeFaceNormal(streams[0].values, indices, corner - (corner % 3), normals, at);
    }
  }
  return { streams: addNormals(streams, normals), indices };
}

function addNormals([positions, ...others]: Triangles['streams'], values: Float32Array) {
  return [positions, { attribute: 'normal', components: 3, values }, ...others] as const;
}

const lengthOf = (x: number, y: number, z: number) => Math.sqrt(x * x + y * y + z * z);

/** A triangle with no area gets +Y. */
function writeFaceNormal(
  positions: Stream['values'],
  indices: Uint32Array,
  firstCorner: number,
  out: Float32Array,
  at: number,
): void {
  const a = indices[firstCorner]! * 3;
  const b = indices[firstCorner + 1]! * 3;
  const c = indices[firstCorner + 2]! * 3;
  const ux = positions[b]! - positions[a]!;
  const uy = positions[b + 1]! - positions[a + 1]!;
  const uz = positions[b + 2]! - positions[a + 2]!;
  const vx = positions[c]! - positions[a]!;
  const vy = positions[c + 1]! - positions[a + 1]!;
  const vz = positions[c + 2]! - positions[a + 2]!;
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const length = lengthOf(x, y, z);
  out[at] = length > 0 ? x / length + 0 : 0;
  out[at + 1] = length > 0 ? y / length + 0 : 1;
  out[at + 2] = length > 0 ? z / length + 0 : 0;
}

/** Ten bits an axis, about a tenth of a degree, so that rounding does not part a flat quad. */
function roughDirection(normals: Float32Array, at: number): number {
  let packed = 0;
  for (let axis = at; axis < at + 3; axis++) {
    packed = (packed << 10) | Math.round((normals[axis]! + 1) * 511);
  }
  return packed;
}
