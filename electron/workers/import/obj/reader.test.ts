import { describe, expect, it } from 'vitest';
import { atCorners } from '../collada/testing/documents.ts';
import { fileTypeOf } from '../identify.ts';
import { modelReferences } from '../references.ts';
import { fuzzText } from '../testing/mutations.ts';
import { Warnings } from '../warnings.ts';
import { objReader } from './reader.ts';

const POINTS = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';
const TRIANGLE = `${POINTS}f 1 2 3\n`;
const filesOf = (files: Record<string, string | Buffer>) =>
  new Map(Object.entries(files).map(([uri, text]) => [uri, Buffer.from(text)]));

function read(text: string | Buffer, files = {}) {
  const warnings = new Warnings();
  const { nodes } = objReader.read(
    { name: 'test.obj', bytes: Buffer.from(text), sideFiles: filesOf(files) },
    warnings,
  );
  return {
    nodes,
    parts: nodes.flatMap(({ mesh }) => mesh?.parts ?? []),
    warnings: warnings.sentences(),
  };
}

function materialOf(statements: string) {
  const { parts, warnings } = read(`mtllib a.mtl\nusemtl Material #1\n${TRIANGLE}`, {
    'a.mtl': `newmtl Material #1\n${statements}`,
  });
  return { ...parts[0]!.material!, warnings };
}

describe('OBJ geometry', () => {
  it.each([
    ['negative indices', `${POINTS}f -3 -2 -1\nv 9 9 9`],
    ['faces first', `f 1 2 3\n${POINTS}`],
    ['CR alone', TRIANGLE.replaceAll('\n', '\r')],
    ['tabs and comments', `# é\r\n\tv\t0 0 0 # one\r\n v 1 0 0 1\r\nv 0 1 0\r\nf 1 2 3#last`],
    ['continuations', `${POINTS}f 1 \\\r\n 2\\\n3`],
    ['exponents and commas', 'v -0 .0 0e5\nv 1,000 0. 0\nv 0, +10E-1, 0\nf 1 2 3'],
    ['a mark', `\ufeff${TRIANGLE}`],
    ['UTF-16', Buffer.from(TRIANGLE, 'utf16le')],
    ['a long licence', '# words\n'.repeat(2000) + TRIANGLE],
  ])('reads %s', (_, text) => {
    const { parts, warnings } = read(text);
    expect(fileTypeOf(Buffer.from(text))).toBe('obj');
    expect([atCorners(parts[0]!), warnings]).toEqual([[0, 0, 0, 1, 0, 0, 0, 1, 0], []]);
  });

  it('keeps polygons, UVs, normals and colours', () => {
    const [part] = read(
      'v 0 0 0 255 0 0\nv 1 0 0\nv 1 1 0 0 51 0\nv 0 1 0\nvt 0.5\nvt 1 1 0\nvn 1 0 0\nf 1/1/1 2/2/1 3/-2/1 4//1',
    ).parts;
    expect([...part!.faceSizes!]).toEqual([4]);
    expect(atCorners(part!, part!.normals)).toEqual([1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0]);
    expect(atCorners(part!, part!.sets[0]!.values, 2)).toEqual([0.5, 0, 1, 1, 0.5, 0, 0, 0]);
    expect(atCorners(part!, part!.sets[1]!.values, 4)).toEqual([
      1, 0, 0, 1, 1, 1, 1, 1, 0, 0.2, 0, 1, 1, 1, 1, 1,
    ]);
  });

  it.each([
    ['1', '1', [0, 0.7071, 0.7071]],
    ['1', '2', [0, 0, 1]],
    ['off', 'off', [0, 0, 1]],
  ])('makes normals for a fold between smoothing groups %s and %s', (first, second, normal) => {
    const [part] = read(
      `${POINTS}v 0 0 1\ns ${first}\nf 1 2 3\nusemtl other\ns ${second}\nf 1 4 2`,
    ).parts;
    expect(atCorners(part!, part!.normals)).toEqual([...normal, ...normal, 0, 0, 1]);
  });

  it('makes a node of each object and group that has faces', () => {
    const face = 'f 1 2 3\n';
    const { nodes } = read(
      `${TRIANGLE}g default\ng Loose\n${face}o Old door\ng Old door_Mesh\n${face}o Car\ng Body\n${face}g Wheel\n${face}g Body\n${face}`,
    );
    expect(
      nodes.map(({ name, parent, mesh }) => [name, parent?.name, mesh?.parts[0]!.indices!.length]),
    ).toEqual([
      ['test', undefined, 3],
      ['Loose', undefined, 3],
      ['Old door', undefined, 3],
      ['Car', undefined, undefined],
      ['Body', 'Car', 6],
      ['Wheel', 'Car', 3],
    ]);
  });

  it('does not take the second byte of a Shift-JIS name for a continuation', () => {
    const { nodes, warnings } = read(Buffer.from(`o \x83\x5c\n${TRIANGLE}`, 'latin1'));
    expect(nodes[0]!.name).toBe('ソ');
    expect(warnings.join()).toContain('read as Shift-JIS');
  });
});

describe('OBJ materials', () => {
  it.each([
    [
      'Kd 1 0.2 0\nKs 0.2\nNs 90\nKe 0 0 1\nKa 0 0.2 0',
      {
        diffuse: '#ff3300',
        specular: '#333333',
        shininess: 90,
        emission: '#0000ff',
      },
    ],
    ['d 0.25\nTr 0.25', { alpha: 0.25, transparency: 'alpha' }],
    ['Tr 0,25', { alpha: 0.75 }],
    ['Tf 0.5 0.5 0.5', { alpha: 0.5 }],
    ['illum 0', { preset: 'unlit', transparency: 'opaque' }],
    ['Kd 0 0 0\nmap_Kd a.png\nmap_d a.png', { diffuse: '#ffffff', transparency: 'alpha' }],
  ])('reads %j', (statements, values) =>
    expect(materialOf(statements)).toMatchObject({ name: 'Material #1', values, warnings: [] }),
  );

  it.each([
    ['# Blender 4.2.0 MTL File', '#89bc00'],
    ['\ufeff# Blender3D MTL File', '#89bc00'],
    ['# 3ds Max, then opened in Blender', '#408000'],
  ])('reads the colours under "%s" as their program shows them', (heading, diffuse) => {
    const { parts } = read(`mtllib a.mtl\nusemtl A\n${TRIANGLE}`, {
      'a.mtl': `${heading}\nnewmtl A\nKd 0.25 0.5 0`,
    });
    expect(parts[0]!.material!.values.diffuse).toBe(diffuse);
  });

  it('reads maps with options and spaces, and names those that it drops', () => {
    const {
      slots: [base, normal, mask],
      warnings,
    } = materialOf(
      'map_Kd -s 2 3 1 -o -0.5 -clamp on C:\\my maps\\1 - old.png\nbump 2.png -bm 0.3\nmap_Ks -imfchan g s.png\nmap_Ns n.png',
    );
    expect(base).toMatchObject({
      picture: { name: '1 - old', path: 'C:\\my maps\\1 - old.png' },
      scale: [2, 3],
      offset: [-0.5, 0],
      wrapU: 'clamp',
    });
    expect(normal).toMatchObject({
      picture: { path: '2.png' },
      conversion: { key: 'normals 0.3' },
    });
    expect(mask).toMatchObject({ use: 'specular', channel: 'g' });
    expect(warnings).toEqual(['The map "map_ns" is dropped from: "Material #1".']);
  });

  it('lists libraries, then their pictures from the library’s folder', async () => {
    const bytes = Buffer.from(
      `mtllib my a.mtl sub\\b.mtl\r# mtllib no.mtl\rmtllib c.mtl\r${TRIANGLE}`,
    );
    const references = await modelReferences(
      bytes,
      filesOf({ 'sub\\b.mtl': 'newmtl a\nmap_Kd x.png' }),
    );
    expect(references.map(({ candidates }) => candidates[0])).toEqual([
      'my a.mtl',
      'sub/b.mtl',
      'sub/x.png',
      'c.mtl',
    ]);
  });

  it('matches a name however its accents and gaps are stored', () => {
    const { parts } = read(`mtllib a.mtl\nusemtl e\u0301  a\n${TRIANGLE}`, {
      'a.mtl': 'newmtl é\u00a0a\nKd 1 0 0',
    });
    expect(parts[0]!.material!.values.diffuse).toBe('#ff0000');
  });

  it('keeps materials’ names when their library is missing', () => {
    const { parts, warnings } = read(`mtllib a.mtl\nusemtl Wood\n${TRIANGLE}`);
    expect(parts[0]!.material!.name).toBe('Wood');
    expect(warnings[0]).toBe('These material libraries are missing: "a.mtl".');
  });
});

describe('a bad OBJ file', () => {
  it.each([
    [`${POINTS}f 1 2 4\n`, 'line 4 uses vertex 4, which is out of range: the file has 3'],
    [`${POINTS}f 1 2 -4\n`, 'line 4 uses vertex -4, which is out of range: only 3 come before it'],
    [`${POINTS}f 0 1 2\n`, 'they count from 1'],
    [`${POINTS}vn 0 0 1\r\nf 1//1 2//1 3//2\n`, 'line 5 uses normal 2'],
    ['v 1,2,3\n', 'line 1 has "1,2,3" where a number belongs'],
    ['v 0 1.#QNAN 0\n', 'line 1 has a position that is not finite'],
    [`${TRIANGLE}f 1 2`, 'it ends early: line 5'],
    [POINTS, 'it has no faces'],
  ])('%j is refused: %s', (text, cause) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ name: 'FormatError', message: expect.stringContaining(cause) }),
    );
  });

  it('imports or is refused with a cause, however it is damaged', () => {
    const text = `mtllib a.mtl\no A\n${POINTS}v 1 1 0 1 0 0\nvt 0 1\nvn 0 0 1\nusemtl a\ns 1\nf 1/1 2/1 4/1 3/1\ng B\nf 1//1 -2//1 2//1\n`;
    return fuzzText(text, filesOf({ 'a.mtl': 'newmtl a\nKd 1 0 0\nbump b.png' }));
  }, 30_000);
});
