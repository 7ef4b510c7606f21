import { UV_SETS } from './build-geometry.ts';
import { onGrid, userGrid } from './grids.ts';
import type { PartInput } from './mesh-input.ts';
import { withUnitNormals } from './normals.ts';
import { BYTES, compact, type Stream, type Triangles } from './triangles.ts';
import { triangulate } from './triangulate.ts';

const USER_SETS = ['user0', 'user1', 'user2'] as const;

/** A part as triangles, with only the vertices that they use. Weights are still as authored. */
export function trianglesOf(part: PartInput): Triangles {
  const { positions, normals, colors, uvs = [], users = [], influences, morphs = [] } = part;
  const streams: [Stream, ...Stream[]] = [
    { attribute: 'position', components: 3, values: positions },
  ];
  if (colors) streams.push(onGrid({ attribute: 'color', ...colors }, BYTES));
  UV_SETS.forEach((attribute, set) => {
    const values = uvs[set];
    if (values) streams.push({ attribute, components: 2, values });
  });
  USER_SETS.forEach((attribute, set) => {
    const user = users[set];
    if (!user) return;
    const stream = { attribute, components: user.components, values: user.values };
    streams.push(user.type === 'float' ? stream : onGrid(stream, userGrid(stream, user.type)));
  });
  if (influences) {
    const { perVertex: components, joints, weights } = influences;
    streams.push(
      { attribute: 'bones', components, values: new Float32Array(joints) },
      { attribute: 'weights', components, values: weights },
    );
  }
  morphs.forEach((target, morph) => {
    const add = (attribute: 'position' | 'normal', values?: Float32Array) =>
      values?.some(Boolean) && streams.push({ attribute, components: 3, values, morph });
    add('position', target.positions);
    if (normals) add('normal', target.normals);
  });

  const bare = { streams, indices: triangulate(part) };
  return compact(normals ? withUnitNormals(bare, normals) : bare);
}
