import { describe, expect, it } from 'vitest';
import { identifyAsset } from './identify.ts';
import { modelReferences } from './references.ts';
import { GltfBuilder } from './testing/gltf-builder.ts';
import { plainPng } from './testing/pictures.ts';
import { pathCandidates } from './uris.ts';

describe('modelReferences', () => {
  it('lists each side file once, and requires only the buffers that are read', async () => {
    const gltf = new GltfBuilder();
    gltf.mesh();
    gltf.json.buffers = ['mesh.bin', 'spare.bin'].map((uri) => ({ uri, byteLength: 36 }));
    for (const uri of ['a.png', 'a.png', 'data:image/png;base64,AAAA']) gltf.texture(uri);
    expect(await modelReferences(Buffer.from(gltf.text()))).toEqual([
      { uri: 'mesh.bin', candidates: ['mesh.bin'], required: true },
      { uri: 'spare.bin', candidates: ['spare.bin'], required: false },
      { uri: 'a.png', candidates: ['a.png'], required: false },
    ]);
  });

  it('lists what a side file names once that is found, beside it first', async () => {
    const obj = Buffer.from('mtllib looks/a.mtl\nv 0 0 0\nusemtl Wood\nf 1 1 1\n');
    const found = new Map([['looks/a.mtl', Buffer.from('newmtl Wood\nmap_Kd oak.png\n')]]);
    const pathsOf = (references) => references.map(({ candidates }) => candidates);
    expect(pathsOf(await modelReferences(obj))).toEqual([['looks/a.mtl']]);
    expect(pathsOf(await modelReferences(obj, found))).toEqual([
      ['looks/a.mtl'],
      ['looks/oak.png', 'oak.png'],
    ]);
  });
});

it.each([
  ['my%20maps/a.png', ['my maps/a.png', 'my%20maps/a.png']],
  ['100% %E2%9D%A4.png', ['100% ❤.png', '100% %E2%9D%A4.png']],
  ['bad%ff.png', ['bad%ff.png']],
  ['..\\maps\\a.png', ['../maps/a.png']],
  ['caf\u00e9.png', ['caf\u00e9.png', 'cafe\u0301.png']],
  ['C:\\art\\a.png', ['C:/art/a.png']],
  ['file:///C:/art/a.png', ['C:/art/a.png']],
  ['file:///art/a.png', ['/art/a.png']],
  ['https://example.invalid/a.png', []],
  ['\\\\example.invalid\\share\\a.png', []],
  ['%2F/example.invalid/a.png', []],
])('the paths for %s are %j', (uri, candidates) => {
  expect(pathCandidates(uri)).toEqual(candidates);
});

describe('identifyAsset', () => {
  it('goes by content', () => {
    const gltf = new GltfBuilder();
    const files = [
      gltf.glb(),
      Buffer.from(`\n ${gltf.text()}`),
      plainPng([0, 0, 0, 0]),
      Buffer.from('{"name":"x"}'),
      Buffer.alloc(0),
    ];
    expect(files.map(identifyAsset)).toEqual(['model', 'model', 'image', null, null]);
  });

  it('finds glTF keys that come after megabytes of other text', () => {
    const text = JSON.stringify({ extras: 'x'.repeat(3 << 20), asset: { version: '2.0' } });
    expect(identifyAsset(Buffer.from(text))).toBe('model');
  });

  it('does not take a project for a model', () => {
    const project = { scene: {}, assets: { a: {} }, nodes: { n: { asset: 'a' } }, materials: {} };
    expect(identifyAsset(Buffer.from(JSON.stringify(project)))).toBeNull();
  });
});
