import { SoundTable } from '#shared/compile/sound/archive.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { Loop, Samples, SoundReader } from '#shared/formats/audio/sound.ts';
import { HIGHEST_PRIORITY, type SoundArchive } from '#shared/formats/package/sound-data.ts';
import { ArchivePlayer } from '#shared/runtime/sound/archive-player.ts';
import { SequenceHandle } from '#shared/runtime/sound/sequence/sequence-handle.ts';
import type { Voices } from '#shared/runtime/sound/voices.ts';

/** One way of hearing a sound. Times are in seconds. */
export interface Take {
  /** Where it jumps back, if it loops. */
  readonly seam?: number;
  begin(voices: Voices, from: number): Run;
}

export interface Run {
  /** In the source, or nothing once it has ended. */
  position(): number | undefined;
  stop(): void;
}

export function readerOf({ sampleRate, channels }: Samples, loop: Loop | undefined): SoundReader {
  return {
    encoding: 'pcm16',
    sampleRate,
    channelCount: channels.length,
    length: loop?.end ?? channels[0]!.length,
    loopStart: loop?.start,
    read: (channel, from, into) => into.set(channels[channel]!.subarray(from, from + into.length)),
  };
}

/** `loop` is the source's, in seconds. An encoded loop may lie later, and is shown within that. */
export function sampledTake(reader: SoundReader, volume: number, loop: Loop | undefined): Take {
  const inSource = (time: number) =>
    loop && time >= loop.end ? loop.start + ((time - loop.end) % (loop.end - loop.start)) : time;
  return {
    seam: reader.loopStart === undefined ? undefined : reader.length / reader.sampleRate,
    begin(voices, from) {
      const voice = voices.allocate({ priority: HIGHEST_PRIORITY });
      // Streamed, so that a long sound starts at once.
      voice?.play({ reader, streamed: true }, { from, volume });
      return {
        position: () => (voice?.isActive ? inSource(voice.position) : undefined),
        stop: () => voice?.free(),
      };
    },
  };
}

/** The sequence comes last, after the waves of its bank. */
export function archiveOf(project: Project, sequence: Id): SoundArchive {
  const table = new SoundTable(project);
  table.indexOf(sequence);
  return table.archive;
}

export function sequenceTake(archive: SoundArchive, muted: ReadonlySet<number>): Take {
  return {
    begin(voices, from) {
      const handle = new SequenceHandle();
      new ArchivePlayer(archive, voices).prepare(archive.sounds.length - 1, handle);
      for (const track of muted) handle.setTrackMuted(track, true);
      handle.seek(from);
      handle.start();
      return {
        position: () => (handle.isAttached ? handle.position : undefined),
        stop: () => handle.stop(),
      };
    },
  };
}
