import { ANY_PROGRAM } from '#shared/formats/audio/midi/bank.ts';
import { DRUMS } from '#shared/formats/audio/midi/sequence.ts';

/** General MIDI's, of eight programs each. */
const FAMILIES = [
  'Piano',
  'Mallets',
  'Organ',
  'Guitar',
  'Bass',
  'Strings',
  'Ensemble',
  'Brass',
  'Reed',
  'Pipe',
  'Synth lead',
  'Synth pad',
  'Synth effect',
  'Folk',
  'Percussion',
  'Sound effect',
];

/** Numbered from 1, as sequencers show them. */
export function programName(program: number): string {
  if (program === ANY_PROGRAM) return 'Any but drums';
  return program === DRUMS ? 'Drums' : `${program + 1} ${FAMILIES[program >> 3]!}`;
}
