import type { DecodedSound, SoundContainer } from '#shared/contract/sound.ts';
import { readBcstm, writeBcstm } from '#shared/formats/audio/bcstm.ts';
import { isBcwav, readBcwav, writeBcwav } from '#shared/formats/audio/bcwav.ts';
import { decodeSound } from '#shared/formats/audio/decode.ts';
import type { EncodedSound, SoundEncoding } from '#shared/formats/audio/sound.ts';
import { checkShape } from './track.ts';

const CODECS: Readonly<Record<SoundEncoding, string>> = {
  pcm8: '8-bit PCM',
  pcm16: '16-bit PCM',
  adpcm: 'DSP-ADPCM',
};

export const readDeviceSound = (bytes: Uint8Array): EncodedSound =>
  isBcwav(bytes) ? readBcwav(bytes) : readBcstm(bytes);

export const writeDeviceSound = (sound: EncodedSound, container: SoundContainer): Uint8Array =>
  container === 'bcwav' ? writeBcwav(sound) : writeBcstm(sound);

export function decodeDeviceSound(bytes: Uint8Array): DecodedSound {
  const sound = readDeviceSound(bytes);
  const { encoding, sampleRate, channels, length } = sound;
  checkShape(sampleRate, channels.length, length);
  return {
    ...decodeSound(sound),
    format: isBcwav(bytes) ? 'BCWAV' : 'BCSTM',
    codec: sound.wasIma ? 'IMA-ADPCM' : CODECS[encoding],
    depth: encoding === 'pcm8' ? 8 : 16,
    encoding,
    warnings: [],
  };
}
