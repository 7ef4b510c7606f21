import { describe, expect, it } from 'vitest';
import type { RawTrack } from '../raw-model.ts';
import { rounded } from '../testing/inspect-model.ts';
import { build, rawNode, rawTrack } from '../testing/raw-models.ts';

const rig = rawNode('Rig', { scale: [10, 10, 10] });
const node = rawNode('Arm', {}, { parent: rig });
const along = (times: number[], xs: number[]) =>
  rawTrack(
    node,
    'node.position',
    times,
    xs.flatMap((x) => [x, 0, 0]),
  );
const imported = (clips: RawTrack[][], settings?: object) =>
  build({ nodes: [rig, node], clips: clips.map((tracks) => ({ name: 'Take', tracks })) }, settings);
const timesOf = async (track: RawTrack, settings?: object) => [
  ...(await imported([[track]], settings)).clips[0].tracks[0].times,
];

describe('clips', () => {
  it('keep one key of a still track, and none of what rests in them all', async () => {
    const resting = rawTrack(node, 'node.rotation', [0, 9], [0, 0, 0, -1, 0, 0, 0, -1]);
    const { clips } = await imported([
      [resting, along([0, 9], [0, 0])],
      [resting, along([0, 5], [2, 2])],
      [],
    ]);
    expect(clips.map(({ name, frames }) => `${name} ${frames}`)).toEqual([
      'Take 9',
      'Take_1 9',
      'Take_2 0',
    ]);
    expect(clips.map(({ tracks }) => tracks.map(({ values }) => [...values]))).toEqual([
      [[0, 0, 0]],
      [[2, 0, 0]],
      [],
    ]);
  });

  it('keep the ends of a still run', async () => {
    expect(await timesOf(along([0, 1, 2, 3, 4], [0, 1, 1, 1, 2]))).toEqual([0, 1, 3, 4]);
  });

  it('have times within rounding of a frame on it', async () => {
    expect(await timesOf(along([0, 1.9998, 2.5], [0, 1, 0]))).toEqual([0, 2, 2.5]);
  });

  it('have rotations of unit length', async () => {
    const { clips } = await imported([
      [rawTrack(node, 'node.rotation', [0, 1], [0, 3, 0, 4, 0, 0, 0, 0])],
    ]);
    expect(rounded(clips[0].tracks[0].values)).toEqual([0, 0.6, 0, 0.8, 0, 0, 0, 1]);
  });

  it('may be baked to a key a frame', async () => {
    expect(await timesOf(along([0, 3, 4], [1, 1, 0]), { bakeClips: true })).toEqual([
      0, 1, 2, 3, 4,
    ]);
  });

  it('may be reduced, by millimetres in the world', async () => {
    const bump = along([0, 1, 2], [0, 1.0003, 2]);
    expect(await timesOf(bump, { keyTolerance: 2 })).toEqual([0, 1, 2]);
    expect(await timesOf(bump, { keyTolerance: 4 })).toEqual([0, 2]);
  });

  it.each([along([2, 1], [0, 1]), along([0, 1], [0, NaN]), along([0, 1e9], [0, 1])])(
    'lose a track that cannot be played, with a warning: %#',
    async (track) => {
      const { clips, warnings } = await imported([[track]], { bakeClips: true });
      expect(clips[0].tracks).toEqual([]);
      expect(warnings).toContainEqual(expect.stringMatching(/^Tracks with .*"Take"\.$/));
    },
  );
});
