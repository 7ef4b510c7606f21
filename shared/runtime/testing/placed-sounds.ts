import { writeBcwav } from '../../formats/audio/bcwav.ts';
import { encodeSound } from '../../formats/audio/encode.ts';
import type { SceneData, SoundNodeData } from '../../formats/package/scene-data.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import { buildSound, buildSoundNode } from '../../formats/package/testing/every-sound.ts';

const RATE = 6000;

/** A steady level of a half, so that what is heard of it is its gain. */
export function level(seconds: number, loops = false): SoundData {
  const samples = new Float32Array(seconds * RATE).fill(0.5);
  const loop = loops ? { start: 0, end: samples.length } : undefined;
  const encoded = encodeSound({ sampleRate: RATE, channels: [samples], loop }, 'pcm16');
  return buildSound(writeBcwav(encoded));
}

export const withSound = (
  data: SceneData,
  sound: SoundData,
  ...nodes: Partial<SoundNodeData>[]
): SceneData => ({ ...data, sounds: [sound], soundNodes: nodes.map(buildSoundNode) });
