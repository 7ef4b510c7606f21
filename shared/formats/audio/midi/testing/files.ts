/** An event's tick, counted from the track's start, and then its bytes. */
export type TimedEvent = readonly [tick: number, ...bytes: number[]];

/** With the default division and tempo, a tick is a millisecond. */
export const DIVISION = 500;

export const ascii = (text: string) => Array.from(text, (each) => each.charCodeAt(0));

const bigEndian = (value: number, count: number) =>
  Array.from({ length: count }, (_, at) => (value >> (8 * (count - 1 - at))) & 0xff);

function quantity(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >> 7; rest > 0; rest >>= 7) bytes.unshift(0x80 | (rest & 0x7f));
  return bytes;
}

export const chunk = (tag: string, body: readonly number[]) => [
  ...ascii(tag),
  ...bigEndian(body.length, 4),
  ...body,
];

export const header = (format: number, tracks: number, division = DIVISION) =>
  chunk(
    'MThd',
    [format, tracks, division].flatMap((value) => bigEndian(value, 2)),
  );

export function track(events: readonly TimedEvent[]): number[] {
  const sorted = [...events].sort(([a], [b]) => a - b);
  const body = sorted.flatMap(([tick, ...bytes], index) => [
    ...quantity(tick - (sorted[index - 1]?.[0] ?? 0)),
    ...bytes,
  ]);
  return chunk('MTrk', [...body, 0, 0xff, 0x2f, 0]);
}

export function midiFile(
  tracks: readonly (readonly TimedEvent[])[],
  { format = 1, division = DIVISION } = {},
): Uint8Array {
  return Uint8Array.from([...header(format, tracks.length, division), ...tracks.flatMap(track)]);
}

export const note = (
  start: number,
  end: number,
  key: number,
  { channel = 0, velocity = 127 } = {},
): TimedEvent[] => [
  [start, 0x90 | channel, key, velocity],
  [end, 0x80 | channel, key, 0],
];

export const control = (
  tick: number,
  controller: number,
  value: number,
  channel = 0,
): TimedEvent => [tick, 0xb0 | channel, controller, value];

export const meta = (tick: number, type: number, data: readonly number[]): TimedEvent => [
  tick,
  0xff,
  type,
  ...quantity(data.length),
  ...data,
];

export const marker = (tick: number, text: string) => meta(tick, 0x06, ascii(text));

export const tempo = (tick: number, perMinute: number) =>
  meta(tick, 0x51, bigEndian(60e6 / perMinute, 3));
