import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { diorama } from '../../../electron/cli/testing/run.ts';
import { Folder } from '../../../electron/services/testing/folder.ts';
import { MODELS } from '../../../electron/workers/import/testing/corpus.ts';
import { TARGET_ABILITIES } from '../compression/targets.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { facesOf } from '../texture/cube.ts';
import { TEXTURE_FORMATS } from '../texture/texel-formats.ts';
import { decodeTexture } from '../texture/texture.ts';
import { readPackage } from './read.ts';
import type { SceneData } from './scene-data.ts';
import { everyPair } from './section-pack.ts';
import { buildTexture } from './testing/builders.ts';
import { withCodings } from './testing/codings.ts';
import { everyRecordScene } from './testing/every-record.ts';
import { writePackage } from './write.ts';

const testing = path.join(import.meta.dirname, 'testing');
const folder = mkdtempSync(path.join(tmpdir(), 'diorama-loader-'));
const loader = path.join(folder, 'loader');

beforeAll(() => {
  const source = path.join(testing, 'loader.c');
  execFileSync('gcc', ['-std=c11', '-Wall', '-Werror', '-O1', source, '-o', loader]);
});
afterAll(() => rmSync(folder, { recursive: true }));

function loadInC(bytes: Uint8Array): unknown {
  const file = path.join(folder, 'scene.dpak');
  writeFileSync(file, bytes);
  const options = { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 26 } as const;
  return JSON.parse(execFileSync(loader, [file], options));
}

const VALUE_TABLES = [
  'warnings',
  'shapeMesh',
  'particleMesh',
  'morphWeights',
  'joints',
  'clips',
  'playing',
];

/** The scene in the shape that the loader prints. */
function printed(scene: SceneData): unknown {
  const textures = scene.textures.map((texture) => ({
    padding: [0, 0],
    cube: false,
    ...texture,
    texels: undefined,
    pictures: facesOf(texture)
      .flatMap(decodeTexture)
      .map(({ rgba }) => rgba),
  }));
  const materials = scene.materials.map((material) => ({ commands: [], ...material }));
  const sounds = scene.sounds.map((sound) => ({
    bank: [],
    ...sound,
    loop: [undefined, true, false].indexOf(sound.loop),
  }));
  const whole = { ...scene, settings: [scene.settings], materials, textures, sounds };
  const text = JSON.stringify(whole, (key, value) => {
    if (ArrayBuffer.isView(value)) return [...value];
    if (!VALUE_TABLES.includes(key)) return value;
    return value.map((each) => (typeof each === 'object' ? each : { value: each }));
  });
  return JSON.parse(text);
}

const scene = everyRecordScene();

it.each(['none', 'auto'] as const)('reads every field with compression %s', (compress) => {
  // A texture this large takes a section of its own, and one colour makes the longest matches.
  const large = { ...buildTexture({ width: 256, height: 256 }), texels: new Uint8Array(1 << 18) };
  const spread = { ...scene, textures: [...scene.textures, large, buildTexture()] };
  expect(loadInC(writePackage(spread, { compress }))).toEqual(printed(spread));
});

it.each(everyPair(TARGET_ABILITIES.libctru.methods))(
  'unpacks $method with filter $filter',
  (coding) => {
    // Bytes that are all as common make the widest Huffman tree.
    const noise = { ...buildTexture({ width: 32, height: 32 }), texels: seededBytes(4096, 1) };
    const noisy = { ...scene, textures: [...scene.textures, noise] };
    expect(loadInC(withCodings(noisy, coding))).toEqual(printed(noisy));
  },
);

it.each(['diff8', 'diff16', 'blz', 'huff4', 'lh', 'lrc'] as const)('refuses %s', (method) => {
  const bytes = withCodings(scene, { method, filter: 'none' });
  expect(() => loadInC(bytes)).toThrow('an unsupported compression');
});

it.each(['Robot.fbx', 'door.dae', 'VertexColorTest.glb'])(
  'reads the default export of %s',
  async (name) => {
    const exports = new Folder();
    const model = path.join(MODELS, name);
    await diorama(exports, 'export', model, '-o', 'default.dpak');
    await diorama(exports, 'export', model, '-o', 'plain.dpak', '--compress', 'none');
    const [packed, plain] = [exports.read('default.dpak'), exports.read('plain.dpak')];
    expect(packed.length).toBeLessThan(plain.length * 0.7);
    // As text, which has no negative zero.
    expect(JSON.parse(JSON.stringify(loadInC(packed)))).toEqual(printed(readPackage(plain)));
  },
);

it('decodes every texture format across tiles and levels', () => {
  const noisy = TEXTURE_FORMATS.map((format, seed) => {
    const texture = buildTexture({ format, width: 32, height: 16, levels: 2 });
    return { ...texture, texels: seededBytes(texture.texels.length, seed) };
  });
  const mixed = { ...scene, textures: [...scene.textures, ...noisy] };
  expect(loadInC(writePackage(mixed))).toEqual(printed(mixed));
});

it('reads the version 1 fixture', () => {
  expect(loadInC(readFileSync(path.join(testing, 'version-1.dpak')))).toEqual(printed(scene));
});

it.each([
  [8, 'the header is damaged'],
  [40, 'the table is damaged'],
  [-1, 'a section is damaged'],
])('finds damage at byte %i', (at, cause) => {
  const bytes = writePackage(scene);
  expect(() => loadInC(bytes.with(at, bytes.at(at)! ^ 1))).toThrow(cause);
});
