import { writeBcstm } from '../../audio/bcstm.ts';
import { writeBcwav } from '../../audio/bcwav.ts';
import { midiFile, note } from '../../audio/midi/testing/files.ts';
import { seededBytes } from '../../testing/seeded-bytes.ts';
import { NONE, type SceneData, type SoundNodeData } from '../scene-data.ts';
import type { SoundData } from '../sound-data.ts';

export const buildSound = (bytes: Uint8Array, changes: Partial<SoundData> = {}): SoundData => ({
  name: 'Sound',
  kind: 'wave',
  bytes,
  volume: 1,
  priority: 64,
  noDrop: false,
  player: NONE,
  playerPriority: 64,
  ...changes,
});

export const buildSoundNode = (changes: Partial<SoundNodeData> = {}): SoundNodeData => ({
  node: 0,
  sound: 0,
  volume: 1,
  pitch: 1,
  positioned: true,
  near: 2,
  far: 10,
  falloff: 'linear',
  plays: 'scene',
  effect: NONE,
  emitter: NONE,
  event: 'start',
  interval: 0,
  ...changes,
});

/** The sounds, players and sound nodes of `everyRecordScene`. */
export function everySound(): Pick<SceneData, 'sounds' | 'players' | 'soundNodes'> {
  const channels = [{ bytes: seededBytes(32, 3) }];
  const noise = { encoding: 'pcm8', sampleRate: 8000, length: 32, channels } as const;
  const envelope = { attack: 0.25, decay: 0.5, sustain: 0.75, release: 2 };
  const region = { program: 129, lowKey: 3, highKey: 90, wave: 0, rootKey: 61, volume: 1.5 };
  const midi = midiFile([note(0, 500, 60)]);
  return {
    sounds: [
      buildSound(writeBcwav(noise), { name: 'Knall ♪', volume: 0.5, priority: 3, player: 1 }),
      buildSound(writeBcstm({ ...noise, loopStart: 0 }), { kind: 'stream', noDrop: true }),
      buildSound(midi, { kind: 'sequence', bank: [{ ...region, ...envelope }], loop: true }),
      buildSound(midi, { kind: 'sequence', playerPriority: 127, loop: false }),
    ],
    players: [
      { name: 'Music', limit: 1 },
      { name: 'Steps', limit: 4 },
    ],
    soundNodes: [
      buildSoundNode({ sound: 2, volume: 0.25, pitch: 1.5, positioned: false }),
      buildSoundNode({ node: 1, plays: 'timeline', falloff: 'smooth', event: 'burst' }),
      buildSoundNode({ node: 2, plays: 'game', falloff: 'inverse', event: 'birth' }),
      buildSoundNode({ node: 3, plays: 'effect', effect: 1, event: 'death', interval: 0.125 }),
      buildSoundNode({ node: 4, plays: 'effect', effect: 0, emitter: 0, event: 'collision' }),
    ],
  };
}
