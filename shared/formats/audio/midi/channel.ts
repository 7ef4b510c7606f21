import {
  CONTROLLER,
  NOTE_OFF,
  NOTE_ON,
  PITCH_BEND,
  PROGRAM_CHANGE,
  type Message,
} from './events.ts';
import {
  DRUMS,
  FIRST_STATE,
  FIRST_VOLUME,
  gainOf,
  type ChannelChange,
  type Note,
} from './sequence.ts';

const DRUM_CHANNEL = 9;
/** The middle of a 14-bit value. */
const CENTRE = 0x2000;
const NO_PARAMETER = 0x3fff;
const [BEND_RANGE, FINE_TUNING, COARSE_TUNING] = [0, 1, 2];

const CONTROLLERS = {
  dataHigh: 6,
  volume: 7,
  pan: 10,
  expression: 11,
  dataLow: 38,
  sustain: 64,
  unregisteredLow: 98,
  unregisteredHigh: 99,
  registeredLow: 100,
  registeredHigh: 101,
  allSoundOff: 120,
  reset: 121,
  /** The mode messages above it end all notes too. */
  allNotesOff: 123,
} as const;

type OpenNote = { -readonly [Key in keyof Note]: Note[Key] };

export interface Score {
  readonly notes: Note[];
  readonly changes: ChannelChange[];
}

/** Follows one channel's messages as a synthesiser would, and writes what it plays to a score. */
export class Channel {
  readonly #score: Score;
  /** By key, oldest first. */
  readonly #pressed = new Map<number, OpenNote[]>();
  /** By key: notes that only the pedal holds. */
  readonly #sustained = new Map<number, OpenNote>();
  /** The registered parameters, as 14-bit values. */
  readonly #parameters = [2 << 7, CENTRE, CENTRE];
  #parameter = NO_PARAMETER;
  #program = 0;
  #volume = FIRST_VOLUME;
  #expression = 127;
  #pan = 64;
  #wheel = CENTRE;
  #pedal = false;
  #state = FIRST_STATE;

  constructor(score: Score) {
    this.#score = score;
  }

  receive(message: Message, time: number): void {
    const { kind, channel, first, second } = message;
    if (kind === NOTE_ON && second > 0) this.#press(message, time);
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.#lift(message, time);
    else if (kind === PROGRAM_CHANGE) this.#program = first;
    else if (kind === PITCH_BEND || kind === CONTROLLER) {
      if (kind === PITCH_BEND) this.#wheel = (second << 7) | first;
      else this.#control(first, second, time);
      this.#record(channel, time);
    }
  }

  silence(time: number): void {
    this.#liftAll(time);
    this.#endSustained(time);
  }

  #press({ track, channel, first: key, second: velocity }: Message, time: number): void {
    // As on a piano, a key struck again under the pedal replaces its sound, which saves a voice.
    this.#endSustainedKey(key, time);
    const program = channel % 16 === DRUM_CHANNEL ? DRUMS : this.#program;
    const note = { track, channel, program, key, velocity, start: time, end: time };
    this.#score.notes.push(note);
    const pressed = this.#pressed.get(key);
    if (pressed) pressed.push(note);
    else this.#pressed.set(key, [note]);
  }

  #lift({ track, first: key }: Message, time: number): void {
    const pressed = this.#pressed.get(key) ?? [];
    const own = pressed.findIndex((note) => note.track === track);
    for (const note of pressed.splice(Math.max(own, 0), 1)) this.#letGo(note, time);
  }

  #liftAll(time: number): void {
    for (const note of [...this.#pressed.values()].flat()) this.#letGo(note, time);
    this.#pressed.clear();
  }

  #letGo(note: OpenNote, time: number): void {
    note.end = time;
    if (!this.#pedal) return;
    this.#endSustainedKey(note.key, time);
    this.#sustained.set(note.key, note);
  }

  #endSustainedKey(key: number, time: number): void {
    const note = this.#sustained.get(key);
    if (note) note.end = time;
    this.#sustained.delete(key);
  }

  #endSustained(time: number): void {
    for (const key of this.#sustained.keys()) this.#endSustainedKey(key, time);
  }

  #setPedal(down: boolean, time: number): void {
    this.#pedal = down;
    if (!down) this.#endSustained(time);
  }

  #control(controller: number, value: number, time: number): void {
    const parameter = this.#parameter;
    const data = this.#parameters[parameter];
    switch (controller) {
      case CONTROLLERS.volume:
        this.#volume = value;
        break;
      case CONTROLLERS.expression:
        this.#expression = value;
        break;
      case CONTROLLERS.pan:
        this.#pan = value;
        break;
      case CONTROLLERS.sustain:
        this.#setPedal(value >= 64, time);
        break;
      case CONTROLLERS.registeredHigh:
        this.#parameter = (value << 7) | (parameter & 0x7f);
        break;
      case CONTROLLERS.registeredLow:
        this.#parameter = (parameter & ~0x7f) | value;
        break;
      case CONTROLLERS.unregisteredHigh:
      case CONTROLLERS.unregisteredLow:
        this.#parameter = NO_PARAMETER;
        break;
      case CONTROLLERS.dataHigh:
        if (data !== undefined) this.#parameters[parameter] = value << 7;
        break;
      case CONTROLLERS.dataLow:
        if (data !== undefined) this.#parameters[parameter] = (data & ~0x7f) | value;
        break;
      case CONTROLLERS.reset:
        [this.#expression, this.#wheel, this.#parameter] = [127, CENTRE, NO_PARAMETER];
        this.#setPedal(false, time);
        break;
      case CONTROLLERS.allSoundOff:
        this.silence(time);
        break;
      default:
        if (controller >= CONTROLLERS.allNotesOff) this.#liftAll(time);
    }
  }

  #record(channel: number, time: number): void {
    const range = this.#parameters[BEND_RANGE]!;
    const fine = this.#parameters[FINE_TUNING]! / CENTRE - 1;
    const coarse = (this.#parameters[COARSE_TUNING]! >> 7) - 64;
    const gain = gainOf(this.#volume) * gainOf(this.#expression);
    const pan = Math.max(-1, (this.#pan - 64) / 63);
    const bend = (this.#wheel / CENTRE - 1) * ((range >> 7) + (range & 0x7f) / 100) + fine + coarse;
    if (gain === this.#state.gain && pan === this.#state.pan && bend === this.#state.bend) return;
    this.#state = { gain, pan, bend };
    this.#score.changes.push({ time, channel, gain, pan, bend });
  }
}
