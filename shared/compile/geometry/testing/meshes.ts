import { decodeStream } from '../../../formats/package/decode-stream.ts';
import { buildMesh } from '../build-mesh.ts';

export const floats = (...values) => new Float32Array(values.flat(Infinity));

const PLAIN = { paletteSize: 20, normaliseWeights: false, triangleTarget: 0, quantise: false };

export const build = (parts, options = {}) => buildMesh(parts, { ...PLAIN, ...options });
export const piecesOf = async (part, options = {}) => (await build([part], options)).parts[0];

export const streamIn = ({ streams }, name) => streams.find(({ attribute }) => attribute === name);

export const chunks = (values, size) =>
  Array.from({ length: values.length / size }, (_, at) => [
    ...values.slice(at * size, (at + 1) * size),
  ]);

/** An attribute's decoded value at every corner of every triangle. */
export function cornersOf(pieces, attribute = 'position') {
  return pieces.flatMap((piece) => {
    const stream = streamIn(piece, attribute);
    const vertices = chunks(decodeStream(stream), stream.components);
    return [...piece.indices].map((vertex) => vertices[vertex]);
  });
}

/** Quads that face +Z. `place` takes u and v from 0 to 1, which are also the UVs. */
export function sheet(side, place = (u, v) => [u, v, 0]) {
  const uvs = Array.from({ length: (side + 1) ** 2 }, (_, at) => [
    (at % (side + 1)) / side,
    Math.floor(at / (side + 1)) / side,
  ]);
  const quads = Array.from({ length: side ** 2 }, (_, at) => at + Math.floor(at / side));
  return {
    positions: new Float32Array(uvs.flatMap(([u, v]) => place(u, v))),
    normals: new Float32Array(uvs.flatMap(() => [0, 0, 1])),
    uvs: [new Float32Array(uvs.flat())],
    indices: new Uint32Array(quads.flatMap((at) => [at, at + 1, at + side + 2, at + side + 1])),
    faceSizes: new Uint32Array(quads.length).fill(4),
  };
}

/** The shoelace formula, in x and y. */
export const areaOf = (points) =>
  points.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = points[(at + 1) % points.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);

export const sum = (values) => values.reduce((total, value) => total + value, 0);
