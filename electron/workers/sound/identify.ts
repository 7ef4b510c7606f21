import { afterId3 } from './id3.ts';
import { findRun } from './mpeg-frames.ts';
import { textAt } from './text.ts';

/* oxlint-disable no-control-regex -- the signatures are bytes */
/** Types that cannot be read are here so that a message can name them. */
export const SOUND_SIGNATURES = {
  wav: { label: 'a WAV sound', pattern: /^(RIFF|RF64|BW64).{4}WAVE/s },
  ogg: { label: 'an Ogg sound', pattern: /^OggS\0/ },
  flac: { label: 'a FLAC sound', pattern: /^fLaC/ },
  mp3: { label: 'an MP3 sound', pattern: /^ID3[\x02-\x04]/ },
  bcwav: { label: 'a .bcwav sound', pattern: /^CWAV/ },
  bcstm: { label: 'a .bcstm sound', pattern: /^CSTM/ },
  midi: { label: 'a MIDI sequence', pattern: /^(MThd|RIFF.{4}RMID)/s },
  aac: { label: 'an AAC sound', pattern: /^(\xff[\xf0\xf1\xf8\xf9]|ADIF)/ },
  mp4: { label: 'an M4A (AAC) or MP4 file', pattern: /^.{4}ftyp(M4|mp4|iso|qt|3g|dash)/s },
  aiff: { label: 'an AIFF sound', pattern: /^FORM.{4}AIF[FC]/s },
  rifx: { label: 'a big-endian WAV sound', pattern: /^RIFX.{4}WAVE/s },
  wave64: { label: 'a Wave64 sound', pattern: /^riff\x2e\x91\xcf\x11/ },
  caf: { label: 'a CAF sound', pattern: /^caff\0/ },
  au: { label: 'an AU sound', pattern: /^\.snd\0/ },
  wma: { label: 'a Windows Media file', pattern: /^0&\xb2u\x8ef\xcf\x11/ },
  matroska: { label: 'a WebM or Matroska file', pattern: /^\x1aE\xdf\xa3/ },
  wavpack: { label: 'a WavPack sound', pattern: /^wvpk/ },
  amr: { label: 'an AMR sound', pattern: /^#!AMR/ },
  soundFont: { label: 'a SoundFont', pattern: /^RIFF.{4}sfbk/s },
  otherConsole: { label: "another console's sound", pattern: /^[FR](WAV|STM)(\xfe\xff|\xff\xfe)/ },
  soundArchive: { label: 'a sound archive', pattern: /^[CFR]SAR(\xfe\xff|\xff\xfe)/ },
} as const;
/* oxlint-enable no-control-regex */

export type SoundType = keyof typeof SOUND_SIGNATURES;

export const SAMPLED_SOUNDS = 'a WAV, Ogg, FLAC, MP3, .bcwav or .bcstm sound';

/** For choosing the message about a file whose content is of no known type. */
export const SOUND_NAME = /\.(wave?|og[ga]|opus|flac|mp3|bcwav|bcstm|midi?)$/i;

const HEAD_BYTES = 16;
/** A recording of a broadcast starts in mid-frame, and some taggers pad outside their tag. */
const SEARCHED_BYTES = 8192;

/** The type of a sound file with a signature. Any of them may follow an ID3 tag. */
export function signedSoundTypeOf(bytes: Uint8Array): SoundType | null {
  const types = Object.keys(SOUND_SIGNATURES) as SoundType[];
  const typeAt = (start: number) => {
    const head = textAt(bytes, start, HEAD_BYTES);
    return types.find((type) => SOUND_SIGNATURES[type].pattern.test(head));
  };
  return typeAt(afterId3(bytes)) ?? typeAt(0) ?? null;
}

/** An MP3 needs no signature, so ask this only of what is nothing else. */
export const hasMpegFrames = (bytes: Uint8Array): boolean =>
  findRun(bytes, 0, SEARCHED_BYTES) !== null;

export const isSoundType = (type: string | null): type is SoundType =>
  type !== null && type in SOUND_SIGNATURES;
