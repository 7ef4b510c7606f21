import { FormatError } from '../../errors.ts';

export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROLLER = 0xb0;
export const PROGRAM_CHANGE = 0xc0;
export const PITCH_BEND = 0xe0;
const CHANNEL_PRESSURE = 0xd0;
const EXCLUSIVE = 0xf0;
const ESCAPE = 0xf7;
const META = 0xff;
/** Messages for a cable, which recorders sometimes leave in a file. The others have no data. */
const SYSTEM_DATA_BYTES: Readonly<Record<number, number>> = { 0xf1: 1, 0xf2: 2, 0xf3: 1 };

export const META_TYPES = {
  text: 0x01,
  trackName: 0x03,
  instrumentName: 0x04,
  marker: 0x06,
  cue: 0x07,
  channelPrefix: 0x20,
  port: 0x21,
  endOfTrack: 0x2f,
  tempo: 0x51,
} as const;

export interface Message {
  readonly tick: number;
  readonly track: number;
  /** The status byte without its channel. */
  readonly kind: number;
  /** 16 for each port. */
  readonly channel: number;
  readonly first: number;
  readonly second: number;
}

export interface Meta {
  readonly tick: number;
  readonly type: number;
  readonly data: Uint8Array;
}

export interface TrackEvents {
  readonly messages: readonly Message[];
  readonly metas: readonly Meta[];
  readonly endTick: number;
}

export function readEvents(bytes: Uint8Array, track: number): TrackEvents {
  const [messages, metas]: [Message[], Meta[]] = [[], []];
  let [at, tick, running, port] = [0, 0, 0, 0];

  const damaged = (cause: string) =>
    new FormatError('corrupt', `track ${track + 1} ${cause}, at its byte ${at}`);
  const skip = (count: number): number => {
    if (at + count > bytes.length) throw damaged('ends inside an event');
    at += count;
    return at - count;
  };
  const byte = () => bytes[skip(1)]!;
  const dataByte = (): number => {
    const value = byte();
    if (value > 0x7f) throw damaged(`has ${value} where a value up to 127 belongs`);
    return value;
  };
  const quantity = (): number => {
    for (let [value, count] = [0, 0]; count < 4; count++) {
      const next = byte();
      value = (value << 7) | (next & 0x7f);
      if (next < 0x80) return value;
    }
    throw damaged('has a number of more than four bytes');
  };

  while (at < bytes.length) {
    tick += quantity();
    // By the standard a meta event cancels running status, but some writers rely on it lasting.
    const status = bytes[at]! < 0x80 ? running : byte();
    if (status === 0) throw damaged('has data before any status');
    if (status === META) {
      const type = byte();
      if (type === META_TYPES.endOfTrack) break;
      const data = bytes.subarray(skip(quantity()), at);
      if (type === META_TYPES.port) port = data[0] ?? 0;
      else metas.push({ tick, type, data });
    } else if (status === EXCLUSIVE || status === ESCAPE) {
      skip(quantity());
    } else if (status > EXCLUSIVE) {
      skip(SYSTEM_DATA_BYTES[status] ?? 0);
    } else {
      running = status;
      const [kind, first] = [status & 0xf0, dataByte()];
      const second = kind === PROGRAM_CHANGE || kind === CHANNEL_PRESSURE ? 0 : dataByte();
      messages.push({ tick, track, kind, channel: port * 16 + (status & 0x0f), first, second });
    }
  }
  return { messages, metas, endTick: tick };
}
