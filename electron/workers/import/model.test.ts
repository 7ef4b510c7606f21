import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '#shared/formats/errors.ts';
import { importModel } from './model.ts';
import { GltfBuilder, importBuilt, importBytes, TRIANGLE } from './testing/gltf-builder.ts';
import { placedPositions } from './testing/inspect-model.ts';
import { plainPng } from './testing/pictures.ts';

function sample(): GltfBuilder {
  const gltf = new GltfBuilder();
  gltf.add('nodes', { name: 'Café ❤', mesh: gltf.mesh() });
  return gltf;
}

describe('a model file', () => {
  const text = sample().text();
  it.each([
    ['GLB', sample().glb()],
    ['GLB at an odd place in memory', Buffer.concat([Buffer.alloc(1), sample().glb()]).subarray(1)],
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16 with a byte-order mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['text padded with zeros', Buffer.from(`${text}\0\0`)],
  ])('imports from %s', async (_, bytes) => {
    const model = await importBytes(bytes);
    expect(model.nodes[0]!.name).toBe('Café ❤');
    expect(placedPositions(model)).toEqual(TRIANGLE);
    expect(model.warnings).toEqual([]);
  });

  it('reads its buffer from a side file, with progress that ends at 1', async () => {
    const shares: number[] = [];
    const sideFiles = new Map([['__proto__', sample().binary]]);
    const file = { name: 'a.gltf', bytes: Buffer.from(sample().text('__proto__')), sideFiles };
    expect(placedPositions(await importModel(file, (share) => shares.push(share)))).toEqual(
      TRIANGLE,
    );
    expect(shares).toEqual(shares.toSorted());
    expect(shares.at(-1)).toBe(1);
  });
});

describe('a bad model file', () => {
  it.each([
    ['', 'truncated', 'it is empty'],
    ['hello', 'wrong-type', 'it is not a glTF, GLB, FBX, COLLADA or OBJ model'],
    ['glTF\x02\0', 'truncated', 'it ends inside its header'],
    ['glTF\x01\0\0\0\x0c\0\0\0', 'unsupported', 'it is glTF 1, and only glTF 2 can be imported'],
    [
      '{"asset":{"version":"1.0"},"meshes":{}}',
      'unsupported',
      'it is glTF 1.0, and only glTF 2 can be imported',
    ],
    ['{"asset":{"version":"2.0"},"nodes":[', 'truncated', 'its JSON ends early'],
    ['{"asset":{"version":"2.0"}', 'truncated', 'its JSON ends early'],
    ['{"asset":{"version":"2.0"},\n\n}', 'corrupt', 'its JSON is not valid at line 3'],
    ['{"meshes":[]}', 'corrupt', 'its asset is missing'],
    [sample().text('my%20mesh.bin'), 'corrupt', 'its buffer "my mesh.bin" is missing'],
    [
      sample().text('short.bin'),
      'truncated',
      'its buffer "short.bin" is truncated: it has 5 of its 36 bytes',
    ],
    [
      sample().text('https://example.invalid/a'),
      'unsupported',
      'its buffer "https://example.invalid/a" is a URL, which is never fetched',
    ],
  ])('is refused with its cause: %#', async (content, code, message) => {
    const importing = importBytes(Buffer.from(content), { 'short.bin': new Uint8Array(5) });
    await expect(importing).rejects.toMatchObject({ name: 'FormatError', code, message });
  });

  it('is refused wherever a GLB is cut', async () => {
    const glb = sample().glb();
    for (let length = 4; length < glb.length; length += 7) {
      await expect(importBytes(glb.subarray(0, length))).rejects.toMatchObject({
        code: 'truncated',
      });
    }
  });

  const sparse = (gltf: GltfBuilder, index: number) => ({
    count: 1,
    indices: { bufferView: gltf.view(new Uint8Array([index])), componentType: 5121 },
    values: { bufferView: gltf.view(new Float32Array(3)) },
  });
  it.each<[string, (gltf: GltfBuilder) => unknown]>([
    ['not supported: ACME_magic', (gltf) => (gltf.json.extensionsRequired = ['ACME_magic'])],
    [
      'nodes[0].mesh is out of range: there is no meshes[3]',
      (gltf) => gltf.add('nodes', { mesh: 3 }),
    ],
    ['nodes[0].scale has the wrong number of values', (gltf) => gltf.add('nodes', { scale: [1] })],
    [
      'nodes[0].scale[1] is not a valid number',
      (gltf) => gltf.add('nodes', { scale: [1, NaN, 1] }),
    ],
    [
      'a cycle: node "Me" is its own ancestor',
      (gltf) => gltf.add('nodes', { name: 'Me', children: [0] }),
    ],
    [
      'a cycle: node 1 is its own ancestor',
      (gltf) => (gltf.json.nodes = [{ children: [1] }, { children: [2] }, { children: [1] }]),
    ],
    [
      'node 2 has more than one parent',
      (gltf) => (gltf.json.nodes = [{ children: [2] }, { children: [2] }, {}]),
    ],
    [
      'an index out of range: 3, with 3 vertices',
      (gltf) => gltf.mesh({ indices: gltf.accessor('SCALAR', new Uint8Array([0, 1, 3])) }),
    ],
    [
      'claims 4 elements, more than its data holds',
      (gltf) => gltf.accessor('VEC3', TRIANGLE, { count: 4 }),
    ],
    [
      'claims 4000000000 elements',
      (gltf) => gltf.accessor('VEC3', [], { count: 4e9, bufferView: undefined }),
    ],
    [
      'a sparse index that is out of range',
      (gltf) => gltf.accessor('VEC3', TRIANGLE, { sparse: sparse(gltf, 3) }),
    ],
    ['bufferViews[0] runs past the end', (gltf) => gltf.view(new Uint8Array(4), { byteLength: 8 })],
    [
      '1 NORMAL values for 3 vertices',
      (gltf) => gltf.mesh({ attributes: { NORMAL: gltf.accessor('VEC3', [0, 0, 1]) } }),
    ],
    [
      'positions that are not finite',
      (gltf) =>
        gltf.mesh({ attributes: { POSITION: gltf.accessor('VEC3', TRIANGLE.with(4, NaN)) } }),
    ],
    [
      'Draco-compressed geometry is damaged',
      (gltf) =>
        gltf.mesh({
          extensions: { KHR_draco_mesh_compression: { bufferView: 0, attributes: {} } },
        }),
    ],
  ])('is refused with "%s"', async (cause, build) => {
    await expect(importBuilt(build)).rejects.toThrow(cause);
  });

  it('either imports with finite numbers or is a FormatError, whichever value is wrong', async () => {
    const gltf = new GltfBuilder();
    const slot = {
      index: gltf.texture(plainPng([1, 2, 3, 4])),
      extensions: { KHR_texture_transform: { rotation: 1, texCoord: 0 } },
    };
    const pbrMetallicRoughness = {
      baseColorTexture: slot,
      baseColorFactor: [1, 1, 1, 1],
      roughnessFactor: 0.5,
    };
    const mesh = gltf.meshWith({ pbrMetallicRoughness, emissiveFactor: [1, 0, 0] });
    const camera = gltf.add('cameras', { type: 'perspective', perspective: { yfov: 1, znear: 1 } });
    const lamp = gltf.light(
      { type: 'spot', intensity: 5, range: 3, color: [1, 1, 1] },
      { camera, rotation: [0, 0, 0, 1] },
    );
    gltf.add('nodes', { mesh, children: [lamp], scale: [1, 1, 1], translation: [0, 0, 1] });
    const text = gltf.text();
    const places = [...text.matchAll(/(?<=[:,[])[\d.]+(?=[,}\]])/g)];
    const wrong = fc.constantFrom(
      '-1',
      '0',
      '1',
      '2.5',
      '7',
      '1e308',
      '-1e308',
      '1e-320',
      'null',
      '"x"',
      '[]',
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...places), wrong, async (place, value) => {
        const changed =
          text.slice(0, place.index) + value + text.slice(place.index + place[0].length);
        const result = await importBytes(Buffer.from(changed)).catch((error: unknown) => error);
        if (result instanceof FormatError) return;
        expect(result).toMatchObject({ kind: 'model' });
        const faults: unknown[] = [];
        JSON.stringify(result, (key, each: unknown) => {
          if (/NaN|Infinity/.test(String(each))) faults.push(key);
          return ArrayBuffer.isView(each) ? null : each;
        });
        expect(faults).toEqual([]);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
