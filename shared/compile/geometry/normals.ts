import { pick, pickVertices, type Triangles } from './triangles.ts';
import { distinctRows, distinctVertices } from './weld.ts';

/** Normals this close to unit length are kept bit for bit. */
const UNIT_TOLERANCE = 1e-6;

/**
 * Gives each face its own normal, and each morph target the turn that it gives to that face.
 * Neighbours that lie in one plane still share vertices. `faceSizes` are from before triangulation.
 */
export function withFlatNormals(
  { streams, indices }: Triangles,
  faceSizes?: Uint32Array,
): Triangles {
  const positions = streams[0].values;
  const faces = faceNormals(positions, indices, faceSizes);
  const morphed = streams
    .filter(({ attribute, morph }) => attribute === 'position' && morph !== undefined)
    .map(({ morph, values }) => {
      const moved = positions.map((value, at) => value + values[at]!);
      return { morph, normals: faceNormals(moved, indices, faceSizes) };
    });

  const facings = distinctVertices(
    [faces, ...morphed.map(({ normals }) => normals)].map((normals) => ({
      components: 3,
      values: normals.map(roughly),
    })),
  ).numbers;
  const corners = new Uint32Array(indices.length * 2);
  for (let corner = 0; corner < indices.length; corner++) {
    corners[corner * 2] = indices[corner]!;
    corners[corner * 2 + 1] = facings[Math.floor(corner / 3)]!;
  }
  const { numbers, firsts } = distinctRows(corners, 2);

  const triangles = firsts.map((corner) => corner / 3);
  const atVertices = (values: Float32Array) =>
    pick({ attribute: 'normal', components: 3, values }, triangles);
  const turns = morphed.map(({ morph, normals }) => ({
    ...atVertices(normals.map((value, at) => value - faces[at]!)),
    morph,
  }));
  const sources = firsts.map((corner) => indices[corner]!);
  const shaded = addNormals(pickVertices(streams, sources), atVertices(faces).values);
  return { streams: [...shaded, ...turns], indices: numbers };
}

/** One for each triangle. Those of one polygon share its normal, even if it is bent. */
function faceNormals(positions: Float32Array, indices: Uint32Array, faceSizes?: Uint32Array) {
  const normals = new Float32Array(indices.length);
  for (let face = 0, first = 0; first < indices.length; face++) {
    const end = first + Math.max((faceSizes?.[face] ?? 3) - 2, 0) * 3;
    writeFaceNormal(positions, indices, first, end, normals, first);
    for (let at = first + 3; at < end; at++) normals[at] = normals[at - 3]!;
    first = end;
  }
  return normals;
}

/** About a tenth of a degree, so that rounding does not part a flat quad. */
const roughly = (component: number) => Math.round(component * 511);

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
      const first = corner - (corner % 3);
      writeFaceNormal(streams[0].values, indices, first, first + 3, normals, at);
    }
  }
  return { streams: addNormals(streams, normals), indices };
}

function addNormals([positions, ...others]: Triangles['streams'], values: Float32Array) {
  return [positions, { attribute: 'normal', components: 3, values }, ...others] as const;
}

const lengthOf = (x: number, y: number, z: number) => Math.sqrt(x * x + y * y + z * z);

/** Of the triangles from one corner to another, together. With no area, they get +Y. */
function writeFaceNormal(
  positions: Float32Array,
  indices: Uint32Array,
  firstCorner: number,
  endCorner: number,
  out: Float32Array,
  at: number,
): void {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let corner = firstCorner; corner < endCorner; corner += 3) {
    const a = indices[corner]! * 3;
    const b = indices[corner + 1]! * 3;
    const c = indices[corner + 2]! * 3;
    const ux = positions[b]! - positions[a]!;
    const uy = positions[b + 1]! - positions[a + 1]!;
    const uz = positions[b + 2]! - positions[a + 2]!;
    const vx = positions[c]! - positions[a]!;
    const vy = positions[c + 1]! - positions[a + 1]!;
    const vz = positions[c + 2]! - positions[a + 2]!;
    x += uy * vz - uz * vy;
    y += uz * vx - ux * vz;
    z += ux * vy - uy * vx;
  }
  const length = lengthOf(x, y, z);
  out[at] = length > 0 ? x / length + 0 : 0;
  out[at + 1] = length > 0 ? y / length + 0 : 1;
  out[at + 2] = length > 0 ? z / length + 0 : 0;
}
