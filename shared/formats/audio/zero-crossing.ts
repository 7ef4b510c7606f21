/**
 * The sample nearest to `near`, and within `reach` of it, at which the channels' sum has just risen
 * through zero. Taking only rising ones gives both ends of a loop the same slope.
 */
export function risingZeroNear(
  channels: readonly Float32Array[],
  near: number,
  reach: number,
  directions: readonly (1 | -1)[] = [-1, 1],
): number | undefined {
  const length = channels[0]?.length ?? 0;
  const sum = (at: number) => channels.reduce((total, samples) => total + samples[at]!, 0);
  const rises = (at: number) => at > 0 && at < length && sum(at - 1) < 0 && sum(at) >= 0;
  for (let distance = 0; distance <= reach; distance++) {
    const found = directions.map((sign) => near + sign * distance).find(rises);
    if (found !== undefined) return found;
  }
  return undefined;
}
