import { choice, flag, number, reference, section } from './property.ts';

const byEffect = { when: { plays: ['effect'] } };
const inSpace = { when: { positioned: [true] } };
const distance = { ...inSpace, unit: 'm', min: 0, step: 0.5 } as const;

export const soundNodeSchema = {
  ...section('Sound', {
    sound: reference('Sound', { to: 'sound', empty: 'None' }),
    volume: number('Volume', 1, { min: 0, max: 4, step: 0.05, animates: true }),
    pitch: number('Pitch', 1, {
      min: 0.0625,
      max: 16,
      step: 0.05,
      animates: true,
      hint: 'A factor of its speed: 2 is an octave up.',
    }),
    plays: choice('Plays', 'scene', {
      scene: 'With the scene',
      timeline: 'On the timeline',
      effect: 'By an effect',
      game: 'When the game asks',
    }),
    playing: flag('Playing', false, {
      when: { plays: ['timeline'] },
      animates: true,
      triggers: true,
      hint: 'Each key that is on starts the sound from its beginning. A key that is off stops it.',
    }),
    event: choice(
      'At',
      'start',
      {
        start: 'The start',
        burst: 'Each burst',
        birth: 'A particle’s birth',
        death: 'A particle’s death',
        collision: 'A particle’s collision',
      },
      { ...byEffect, hint: 'Of the emitter or the effect that this node is inside.' },
    ),
    interval: number('At most every', 0.1, {
      when: { plays: ['effect'], event: ['burst', 'birth', 'death', 'collision'] },
      unit: 's',
      min: 0,
      max: 3600,
      step: 0.05,
      hint: 'What happens sooner after the last sound makes none.',
    }),
  }),
  ...section('Distance', {
    positioned: flag('Positioned', true, {
      hint: 'Panned and faded by where it is from the camera. Turn it off for music.',
    }),
    near: number('Full within', 5, distance),
    far: number('Silent beyond', 50, distance),
    falloff: choice(
      'Fading',
      'smooth',
      { smooth: 'Smooth', linear: 'Even', inverse: 'Natural' },
      inSpace,
    ),
  }),
};
