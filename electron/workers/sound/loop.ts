import type { Loop } from '#shared/formats/audio/sound.ts';

/** The part of a loop that lies in a sound, with a warning if that is not all of it. */
export function fitLoop(
  loop: Loop | undefined,
  length: number,
  warnings: string[],
): Loop | undefined {
  if (!loop) return undefined;
  const [start, end] = [Math.round(loop.start), Math.min(Math.round(loop.end), length)];
  if (Number.isNaN(start + end)) {
    warnings.push('its loop points are not numbers, so it does not loop');
    return undefined;
  }
  if (start < 0 || start >= end) {
    const span = `from ${loop.start} to ${loop.end}`;
    warnings.push(`its loop, ${span}, holds none of its ${length} samples, so it does not loop`);
    return undefined;
  }
  // Many editors write an inclusive end as if it were exclusive.
  if (loop.end > length + 1) {
    warnings.push(`its loop ends at ${loop.end}, and was cut to its ${length} samples`);
  }
  return { start, end };
}
