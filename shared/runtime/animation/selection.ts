import type { ClipData, TrackData } from '../../formats/package/scene-data.ts';
import type { Channel } from './channel.ts';
import { Cursor, isStill } from './sample.ts';

export interface BoundTrack {
  readonly cursor: Cursor;
  /** Its own clip's length. */
  readonly frames: number;
}

/** The clips that play as one, bound to an animator's channels. It is one clip, or none, but at the start. */
export class Selection {
  readonly clips: readonly ClipData[];
  /** The longest clip's length. */
  readonly frames: number;
  /** By their channels' slots. */
  readonly tracks: (BoundTrack | undefined)[] = [];
  /** The channels that change as it plays. An emitter's are left to its effect. */
  readonly moving: Channel[] = [];
  /** Whether its time can make a difference to anything. */
  readonly lively: boolean;

  /** `slotOf` gives a track's place in `channels`, adding to them as it needs. */
  constructor(
    clips: readonly ClipData[],
    channels: readonly Channel[],
    slotOf: (track: TrackData) => number | undefined,
  ) {
    this.clips = clips;
    this.frames = clips.reduce((most, { frames }) => Math.max(most, frames), 0);
    let switchesClips = false;
    for (const { tracks, frames } of clips) {
      for (const track of tracks) {
        switchesClips ||= track.member === 'animator.clip';
        const slot = track.times.length > 0 ? slotOf(track) : undefined;
        if (slot === undefined) continue;
        while (this.tracks.length <= slot) this.tracks.push(undefined);
        this.tracks[slot] = { cursor: new Cursor(track), frames };
        if (!isStill(track) && !track.member.startsWith('emitter.')) {
          this.moving.push(channels[slot]!);
        }
      }
    }
    this.lively = switchesClips || this.moving.length > 0;
  }
}
