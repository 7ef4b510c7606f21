import { ANY_PROGRAM, DEFAULT_ENVELOPE } from '../../formats/audio/midi/bank.ts';
import { DEFAULT_PRIORITY, HIGHEST_PRIORITY } from '../../formats/package/sound-data.ts';
import { choice, flag, number, reference, section, type ValuesOf } from './property.ts';

/** In seconds. With an automatic kind, a longer sound is a stream. */
export const LONGEST_WAVE = 10;

const WHOLE = { min: 0, step: 1, whole: true };
const PRIORITY = { ...WHOLE, max: HIGHEST_PRIORITY };
const KEY = { ...WHOLE, max: 127 };
const LOOP_POINT = { ...WHOLE, max: 0xffff_ffff, when: { loop: ['custom'] } };
const VOLUME = { min: 0, max: 4, step: 0.05 };
const SECONDS = { unit: 's', min: 0, max: 60, step: 0.01 } as const;

/** How samples become a .bcwav or a .bcstm. A sequence has no use for these. */
const conversionSchema = {
  ...section('Loop', {
    loop: choice('Loop', 'file', { file: 'From file', off: 'Off', custom: 'Custom' }),
    loopStart: number('Start', 0, { ...LOOP_POINT, hint: 'In samples of the source.' }),
    loopEnd: number('End', 0, {
      ...LOOP_POINT,
      hint: 'In samples of the source. What follows it does not ship.',
    }),
  }),
  ...section('Format', {
    kind: choice(
      'Kind',
      'auto',
      { auto: 'Auto', wave: 'Wave', stream: 'Stream' },
      {
        hint: `A wave is held in memory, and a stream is decoded as it plays. Auto streams what is over ${LONGEST_WAVE} seconds.`,
      },
    ),
    encoding: choice(
      'Encoding',
      'adpcm',
      { adpcm: 'ADPCM', pcm8: 'PCM8', pcm16: 'PCM16' },
      { hint: 'ADPCM takes 29% of the bytes of PCM16, and a voice for each channel.' },
    ),
    sampleRate: choice(
      'Sample rate',
      'auto',
      { auto: 'Auto', file: 'From file', custom: 'Custom' },
      { hint: 'Auto keeps the file’s rate, up to the one at which the device mixes.' },
    ),
    hertz: number('Hertz', 22050, {
      min: 4000,
      max: 96000,
      step: 50,
      whole: true,
      when: { sampleRate: ['custom'] },
    }),
    channels: choice(
      'Channels',
      'auto',
      { auto: 'Auto', mono: 'Mono', stereo: 'Stereo' },
      { hint: 'Auto mixes surround sound down to stereo, and leaves the rest.' },
    ),
  }),
};

const playingSchema = section('Playing', {
  volume: number('Volume', 1, VOLUME),
  priority: number('Voice priority', DEFAULT_PRIORITY, {
    ...PRIORITY,
    when: { noDrop: [false] },
    hint: 'When all 24 voices are in use, the lowest priority loses its voice.',
  }),
  noDrop: flag('Never drop', false, { hint: 'No other sound can take its voices.' }),
  player: reference('Player', {
    to: 'player',
    empty: 'None',
    hint: 'A player limits how many of its sounds play at once.',
  }),
  playerPriority: number('Player priority', DEFAULT_PRIORITY, {
    ...PRIORITY,
    needs: ['player'],
    hint: 'When the player is full, the lowest priority loses its place.',
  }),
  alwaysShip: flag('Always ship', false, {
    hint: 'Ships it even when nothing in the scene uses it, for a game to start by name.',
  }),
});

const repeatSchema = section('Loop', {
  repeat: choice(
    'Loop',
    'file',
    { file: 'From file', off: 'Off', on: 'On' },
    { hint: 'On loops between the file’s marks, or else the whole of it.' },
  ),
});

export const sampledSchema = { ...conversionSchema, ...playingSchema };
export const sequenceSchema = { ...repeatSchema, ...playingSchema };
export const soundAssetSchema = { ...sampledSchema, ...repeatSchema };

export const bankRowSchema = {
  program: number('Program', ANY_PROGRAM, { ...WHOLE, max: ANY_PROGRAM }),
  wave: reference('Wave', { to: 'wave', empty: 'Built-in' }),
  rootKey: number('Root key', 60, {
    ...KEY,
    hint: 'The key that plays the wave at its own pitch. 60 is middle C.',
  }),
  lowKey: number('Lowest key', 0, KEY),
  highKey: number('Highest key', 127, KEY),
  volume: number('Level', 1, VOLUME),
  attack: number('Attack', DEFAULT_ENVELOPE.attack, SECONDS),
  release: number('Release', DEFAULT_ENVELOPE.release, SECONDS),
};

export const soundPlayerSchema = {
  limit: number('Limit', 4, { ...WHOLE, min: 1, max: 255, hint: 'How many sounds play at once.' }),
};

export type SoundAssetSettings = ValuesOf<typeof soundAssetSchema>;
export type BankRow = ValuesOf<typeof bankRowSchema>;
export type SoundPlayerSettings = { readonly name: string } & ValuesOf<typeof soundPlayerSchema>;
