import type { DecodedSound } from '#shared/contract/sound.ts';
import type { Comments } from './comments.ts';

/** A decoder that has read its stream's headers. */
export interface PacketCodec extends Pick<
  DecodedSound,
  'codec' | 'depth' | 'sampleRate' | 'speakers'
> {
  readonly channelCount: number;
  readonly comments: Comments;
  /** Samples at the start that are the encoder's and not the sound's. */
  readonly delay?: number;
  /** Gives channels in a WAV's order, or null for damage. */
  readonly decode: (
    packets: readonly Uint8Array[],
    followsGap: boolean,
  ) => Promise<Float32Array[] | null>;
  readonly free: () => void;
}

/** Vorbis and Opus put the centre second and the bass last. By channel count. */
const WAV_ORDERS: Readonly<Record<number, readonly number[]>> = {
  3: [0, 2, 1],
  5: [0, 2, 1, 3, 4],
  6: [0, 2, 1, 5, 3, 4],
  7: [0, 2, 1, 6, 5, 3, 4],
  8: [0, 2, 1, 7, 5, 6, 3, 4],
};

export function inWavOrder(channels: Float32Array[]): Float32Array[] {
  return WAV_ORDERS[channels.length]?.map((index) => channels[index]!) ?? channels;
}
