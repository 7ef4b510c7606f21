import { Channel, type Score } from './channel.ts';
import { readChunks } from './chunks.ts';
import { NOTE_ON, readEvents } from './events.ts';
import { markedLoop } from './loop-marks.ts';
import { channelNameOf, decodeNames, trackNameOf } from './names.ts';
import type { Sequence } from './sequence.ts';
import { tempoMapOf } from './tempo-map.ts';

export { isMidi } from './chunks.ts';

const byTick = (a: { tick: number }, b: { tick: number }) => a.tick - b.tick;

/** Reads a standard MIDI file of format 0 or 1, bare or in RIFF. Throws a `FormatError`. */
export function readMidi(bytes: Uint8Array): Sequence {
  const { format, division, tracks: chunks } = readChunks(bytes);
  const tracks = chunks.map(readEvents);
  const metas = tracks.flatMap((track) => track.metas).sort(byTick);
  const messages = tracks.flatMap((track) => track.messages).sort(byTick);
  const endTick = tracks.reduce((last, track) => Math.max(last, track.endTick), 0);
  const map = tempoMapOf(division, metas);
  const duration = map.secondsAt(endTick);
  const byChannel = format === 0 && tracks.length === 1;

  const score: Score = { notes: [], changes: [] };
  const channels: (Channel | undefined)[] = [];
  for (const message of messages) {
    const channel = (channels[message.channel] ??= new Channel(score));
    const track = byChannel ? message.channel : message.track;
    channel.receive({ ...message, track }, map.secondsAt(message.tick));
  }
  for (const channel of channels) channel?.silence(duration);

  const names = byChannel
    ? Array.from(channels, (_, channel) => channelNameOf(metas, channel))
    : tracks.map((track) => trackNameOf(track.metas));
  const loop = markedLoop(metas, messages, endTick);
  return {
    duration,
    tempo: map.tempoAt(messages.find(({ kind }) => kind === NOTE_ON)?.tick ?? 0),
    trackNames: decodeNames(names),
    ...score,
    loop: loop && { start: map.secondsAt(loop.start), end: map.secondsAt(loop.end) },
  };
}
