import { MAX_KEYS } from '#shared/document/validation.ts';

export interface Timed {
  readonly time: number;
}

export const toShare = (value: number): number =>
  Math.round(Math.min(1, Math.max(0, value)) * 1000) / 1000;

/** A key stays between its neighbours, so keys keep their order and their indices. */
export function movedKey<Key extends Timed>(
  keys: readonly Key[],
  index: number,
  changes: Partial<Key>,
): readonly Key[] {
  const key = keys[index];
  if (!key) return keys;
  const earliest = keys[index - 1]?.time ?? 0;
  const latest = keys[index + 1]?.time ?? 1;
  const time = Math.min(latest, Math.max(earliest, changes.time ?? key.time));
  return keys.with(index, { ...key, ...changes, time });
}

/** `null` when there is no room for another. */
export function withKey<Key extends Timed>(keys: readonly Key[], key: Key) {
  if (keys.length >= MAX_KEYS) return null;
  const index = keys.findLastIndex(({ time }) => time <= key.time) + 1;
  return { keys: keys.toSpliced(index, 0, key), index };
}

export function withoutKey<Key>(keys: readonly Key[], index: number): readonly Key[] {
  return keys.length > 1 ? keys.toSpliced(index, 1) : keys;
}

/** The keys on either side of `time`, and how far it lies from the first to the second. */
export function spanAt<Key extends Timed>(keys: readonly Key[], time: number) {
  const before = keys.findLast((key) => key.time <= time) ?? keys[0]!;
  const after = keys.find((key) => key.time > time) ?? before;
  const length = after.time - before.time;
  return { before, after, share: length > 0 ? (time - before.time) / length : 0 };
}
