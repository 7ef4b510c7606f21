/** The outline of a sound, small enough to draw at any length. */
export interface Peaks {
  /** How many samples each pair covers. */
  readonly span: number;
  /** For each channel, pairs of the least and the greatest value. */
  readonly channels: readonly Float32Array[];
}

const MOST_PAIRS = 8192;

export function peaksOf(channels: readonly Float32Array[]): Peaks {
  const span = Math.max(1, Math.ceil((channels[0]?.length ?? 0) / MOST_PAIRS));
  const outline = (samples: Float32Array) => {
    const pairs = new Float32Array(2 * Math.ceil(samples.length / span));
    for (let pair = 0; 2 * pair < pairs.length; pair++) {
      pairs.set(extentOf(samples, pair * span, (pair + 1) * span), 2 * pair);
    }
    return pairs;
  };
  return { span, channels: channels.map(outline) };
}

/** The least and the greatest of some values, or zeros for none. */
export function extentOf(values: Float32Array, from: number, to: number): [number, number] {
  let least = values[from] ?? 0;
  let most = least;
  for (let i = from + 1, end = Math.min(to, values.length); i < end; i++) {
    const value = values[i]!;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}
