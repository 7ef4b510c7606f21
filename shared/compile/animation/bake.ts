import type { Member } from '../../formats/package/scene-data.ts';
import { sampleTrack, type Keys } from '../../runtime/animation/sample.ts';

/** Linear keys from `first` to `last`, on those two and on every whole frame between. */
export function bakeKeys(
  member: Member,
  first: number,
  last: number,
  valuesAt: (frame: number) => readonly number[],
): Keys {
  const times = [first];
  for (let frame = Math.floor(first) + 1; frame < last; frame++) times.push(frame);
  if (last > first) times.push(last);
  const values = Float32Array.from(times.flatMap((frame) => valuesAt(frame)));
  return { member, interpolation: 'linear', times: Float32Array.from(times), values };
}

/** A key a frame. A stepped track stays stepped, so that it still jumps when played slowly. */
export function bakeTrack<Track extends Keys>(track: Track): Track {
  const { member, interpolation, times } = track;
  const baked = bakeKeys(member, times[0]!, times.at(-1)!, (frame) => sampleTrack(track, frame));
  return { ...track, ...baked, interpolation: interpolation === 'step' ? 'step' : 'linear' };
}
