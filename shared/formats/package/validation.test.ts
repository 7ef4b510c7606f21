import { expect, it } from 'vitest';
import { refusalOf } from '../testing/expectations.ts';
import type * as Data from './scene-data.ts';
import { validateScene } from './sections.ts';
import * as make from './testing/builders.ts';
import { everyRecordScene } from './testing/every-record.ts';
import { writePackage } from './write.ts';

const scene = everyRecordScene();
type Change = Partial<Data.SceneData>;

/** The scene's list with these values in its first record. */
function first<Name extends Exclude<keyof Data.SceneData, 'settings' | 'warnings'>>(
  name: Name,
  values: Partial<Data.SceneData[Name][number]>,
): Change {
  const [head, ...rest] = scene[name];
  return { [name]: [{ ...head, ...values }, ...rest] };
}

const [position, normal] = make.buildGeometry().streams as [Data.VertexStream, Data.VertexStream];
const withPosition = (values: Partial<Data.VertexStream>) =>
  first('geometries', { streams: [{ ...position, ...values }, normal] });
const key = (time: number) => ({ time, value: 1 });
const child = (source: number, values?: Partial<Data.EmitterData>) =>
  make.buildEmitter({ trigger: 'death', source, ...values });
/** Each is set off by the one before it. */
const chain = (length: number): Change => ({
  emitters: Array.from({ length }, (_, at) => (at === 0 ? make.buildEmitter() : child(at - 1))),
});
const underFirst = (emitter: Data.EmitterData): Change => ({
  emitters: [make.buildEmitter(), emitter],
});

it.each<[string, Change]>([
  ['settings.camera is 3', { settings: { ...scene.settings, camera: 3 } }],
  ['settings name no camera', { settings: { ...scene.settings, camera: -1 } }],
  ['settings.ambient[2] is 256', { settings: { ...scene.settings, ambient: [0, 0, 256] } }],
  ['nodes[0] does not come after its parent, node 2', first('nodes', { parent: 2 })],
  ['nodes[0].parent is -2', first('nodes', { parent: -2 })],
  ['nodes[0].mesh is 3, but the number of meshes is 3', first('nodes', { mesh: 3 })],
  ['nodes[0].scale[1] is 1e+39, not a finite', first('nodes', { scale: [1, 1e39, 1] })],
  [
    'meshes[0].parts[0].material is -1',
    first('meshes', { parts: [{ geometry: 0, material: -1 }] }),
  ],
  ['geometries[0].vertexCount is 65536', first('geometries', { vertexCount: 65_536 })],
  ['geometries[0] has 12 position values', first('geometries', { vertexCount: 5 })],
  ['geometries[0] has 2 indices', first('geometries', { indices: Uint16Array.of(0, 1) })],
  ['geometries[0].indices[2] is 4', first('geometries', { indices: Uint16Array.of(0, 1, 4) })],
  ['geometries[0].streams have no normal', first('geometries', { streams: [position] })],
  ['geometries[0].streams have normal twice', withPosition({ attribute: 'normal' })],
  ['geometries[0].streams[0] has 4 components', withPosition({ components: 4 })],
  ['geometries[0].streams[0].values[1] is NaN', withPosition({ values: Float32Array.of(0, NaN) })],
  ['materials[0].alpha is 1.5, but must be from 0 to 1', first('materials', { alpha: 1.5 })],
  [
    'materials[0].textures[0].texture is 99',
    first('materials', { textures: [make.buildBinding({ texture: 99 })] }),
  ],
  [
    'materials[0].textures need 4 units',
    first('materials', { textures: Array.from({ length: 4 }, () => make.buildBinding()) }),
  ],
  ['textures[0] is 24×16', first('textures', { width: 24 })],
  ['textures[0] is all padding', first('textures', { padding: [0, 16] })],
  ['textures[0] has 3 mip levels', first('textures', { levels: 3 })],
  ['textures[0] has 2560 bytes of texels', first('textures', { format: 'rgb8' })],
  ['cameras[0].node is 5', first('cameras', { node: 5 })],
  ['cameras[0] has a view with no width', first('cameras', { aspect: 0 })],
  ['lights[0].range is -1, but must be 0 or more', first('lights', { range: -1 })],
  ['emitters[0].seed is 0.5, not a whole number', first('emitters', { seed: 0.5 })],
  ['emitters[0].sizeOverLife has no keys', first('emitters', { sizeOverLife: [] })],
  ['emitters[0].sizeOverLife[1] is earlier', first('emitters', { sizeOverLife: [key(1), key(0)] })],
  ['emitters[0].life[1] is 61', first('emitters', { life: [1, 61] })],
  ...(['count', 'life', 'speed', 'size', 'roll', 'spin', 'alpha'] as const).map(
    (range): [string, Change] => [
      `emitters[0].${range} has its greater value first`,
      first('emitters', { [range]: [1, 0] }),
    ],
  ),
  ['emitters[0].count[0] is 0.5, not a whole number', first('emitters', { count: [0.5, 1] })],
  ['emitters[0].size[0] is -1', first('emitters', { size: [-1, 1] })],
  ['emitters[0].alpha[1] is 2', first('emitters', { alpha: [0, 2] })],
  ['emitters[0].rate is 2000001', first('emitters', { rate: 2_000_001 })],
  ['emitters[0].drag is 61', first('emitters', { drag: 61 })],
  [
    'emitters[0].bursts[0].count is 2000001',
    first('emitters', { bursts: [{ time: 0, count: 2_000_001 }] }),
  ],
  ['emitters[0].columns is 65', first('emitters', { columns: 65 })],
  ['emitters[0] has a flipbook with no cells', first('emitters', { rows: 0 })],
  ['emitters[0].shapeMesh[1] is 3', first('emitters', { shapeMesh: [0, 3] })],
  ['emitters[0].particleMesh[0] is -1', first('emitters', { particleMesh: [-1] })],
  ['effects[0].node is 5', first('effects', { node: 5 })],
  ['emitters[0].effect is 2, but the number of effects is 2', first('emitters', { effect: 2 })],
  ['emitters[1].source is 2, but the number of emitters is 2', underFirst(child(2))],
  ['emitters[1] has a trigger but no source', underFirst(child(-1))],
  ['emitters[1] has a source but no trigger', underFirst(child(0, { trigger: 'effect' }))],
  ['emitters[1] does not come after its source, emitter 1', underFirst(child(1))],
  ['emitters[0] does not come after its source, emitter 1', { emitters: [child(1), child(0)] }],
  ['emitters[1] has a source in another effect', underFirst(child(0, { effect: 1 }))],
  ['emitters[8] is nested more than 8 deep', chain(9)],
])('finds that its %s', (cause, change) => {
  expect(refusalOf(() => validateScene({ ...scene, ...change }))?.message).toContain(
    `its ${cause}`,
  );
});

it('accepts the longest chain of sources', () => {
  expect(refusalOf(() => validateScene({ ...scene, ...chain(8) }))).toBeUndefined();
});

it('will not write a package that it could not read', () => {
  expect(() => writePackage({ ...scene, ...first('nodes', { mesh: 9 }) })).toThrow('nodes[0].mesh');
});
