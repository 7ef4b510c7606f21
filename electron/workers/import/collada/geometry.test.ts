import { Triangle, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { importModel } from '../model.ts';
import { cornerValues, firstGeometry, placedPositions, rounded } from '../testing/inspect-model.ts';
import {
  atCorners,
  collada,
  geometry,
  input,
  MESH_NODE,
  read,
  source,
  SQUARE,
} from './testing/documents.ts';

const partOf = (...body: [string, number[]?]) =>
  read(MESH_NODE, geometry('g', ...body)).nodes[0]!.mesh!.parts[0]!;
const points = (...indices: number[]) => indices.flatMap((at) => SQUARE.slice(at * 3, at * 3 + 3));
const imported = (text: string) =>
  importModel({
    name: 'a.dae',
    bytes: Buffer.from(text),
    sideFiles: new Map(),
    settings: { quantise: false },
  });

describe('COLLADA faces', () => {
  it.each([
    ['<triangles count="2">@<p>0 1 2 0 2 3</p></triangles>', [0, 1, 2, 0, 2, 3], undefined],
    [
      '<polylist>@<vcount>4 2 3</vcount><p>0 1 2 3 0 1 3 2 1</p></polylist>',
      [0, 1, 2, 3, 3, 2, 1],
      [4, 3],
    ],
    ['<polygons>@<p>0 1 2 3</p><p>3 2 1</p></polygons>', [0, 1, 2, 3, 3, 2, 1], [4, 3]],
    ['<tristrips>@<p>0 1 3 2</p></tristrips>', [0, 1, 3, 3, 1, 2], undefined],
    ['<trifans>@<p>0 1 2 3</p></trifans>', [0, 1, 2, 0, 2, 3], undefined],
  ])('reads %s', (body, corners, sizes) => {
    const part = partOf(body);
    expect(atCorners(part)).toEqual(points(...corners));
    expect(part.faceSizes && [...part.faceSizes]).toEqual(sizes);
  });

  it.each([
    ['0 1 2 3', 1],
    ['3 2 1 0', -1],
    ['0 1 2 3 0', 1],
  ])('leaves a hole open in the outline %s', (outline, facing) => {
    const frame = [
      ...SQUARE.map((value) => value * 3),
      ...SQUARE.map((value, at) => (at % 3 < 2 ? value + 1 : 0)),
    ];
    const corners = atCorners(
      partOf(`<polygons>@<ph><p>${outline}</p><h>4 5 6 7</h></ph></polygons>`, frame),
    );
    let area = 0;
    for (let at = 0; at < corners.length; at += 9) {
      const triangle = new Triangle(
        ...[0, 3, 6].map((corner) => new Vector3().fromArray(corners, at + corner)),
      );
      area += triangle.getArea() * triangle.getNormal(new Vector3()).z;
    }
    expect(area).toBeCloseTo(8 * facing);
  });

  it('follows offsets, shared offsets and the columns of an accessor', () => {
    const part =
      partOf(`${source('normals', [0, 9, 0, 1, 1, 9, 0, 0], 'X - Y Z')}${source('uv', [0, 0, 9, '0,5', 1, 9], 'S T P')}
      <triangles>${input('NORMAL', 'normals', 0)}${input('TEXCOORD', 'uv', 0)}${input('VERTEX', 'g-vertices', 2)}
      <p>0 7 0 1 7 1 0 7 2</p></triangles>`);
    expect(atCorners(part)).toEqual(points(0, 1, 2));
    expect(atCorners(part, part.normals)).toEqual([0, 0, 1, 1, 0, 0, 0, 0, 1]);
    expect(atCorners(part, part.sets[0]!.values, 2)).toEqual([0, 0, 0.5, 1, 0, 0]);
  });

  it('reads a source out of another’s interleaved array', () => {
    const part =
      partOf(`<source id="uv"><technique_common><accessor source="#g-points-array" offset="1" stride="3" count="4">
      <param name="S" type="float"/><param name="T" type="float"/></accessor></technique_common></source>
      <triangles>@${input('TEXCOORD', 'uv')}<p>0 1 3</p></triangles>`);
    expect(atCorners(part, part.sets[0]!.values, 2)).toEqual([0, 0, 0, 0, 1, 0]);
  });

  it.each([
    ['g-colors-user0', 'user0'],
    ['g-nw4cUser0_f', 'nw4cUser0_f'],
    ['pCubeShape1-user1_2s', 'user1_2s'],
    ['g-x_rgb', 'x_rgb'],
  ])('calls the set %s %s', (id, name) => {
    const part = partOf(
      `${source(id, [1, 0, 0], 'R G B')}<triangles>@${input('COLOR', id, 1)}<p>0 0 1 0 2 0</p></triangles>`,
    );
    expect(part.sets).toMatchObject([{ name, kind: 'color', components: 3 }]);
  });

  it('delivers user attributes, in metres with Y up', async () => {
    const body = `${source('g-user0_2f', [5, -7], 'S T')}<triangles>@${input('TEXCOORD', 'g-user0_2f', 1)}<p>0 0 1 0 2 0</p></triangles>`;
    const model = await imported(
      collada(MESH_NODE, geometry('g', body), '<unit meter="0.5"/><up_axis>Z_UP</up_axis>'),
    );
    expect(placedPositions(model)).toEqual([0, 0, 0, 0.5, 0, 0, 0.5, 0, -0.5]);
    expect(rounded(cornerValues(firstGeometry(model), 'user0'))).toEqual([5, -7, 5, -7, 5, -7]);
  });

  it('names the lines that it drops', () => {
    const { nodes, warnings } = read(MESH_NODE, geometry('g', '<lines>@<p>0 1</p></lines>'));
    expect(nodes[0]!.mesh).toBeUndefined();
    expect(warnings).toEqual(['Lines are dropped from: "g".']);
  });
});
