/** The part of a sound that is in view, in seconds. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A few dozen samples. */
const NARROWEST = 0.001;

export const shareOf = ({ from, to }: Span, time: number): number => (time - from) / (to - from);

export const timeAt = ({ from, to }: Span, share: number): number => from + share * (to - from);

export function fitted(from: number, width: number, duration: number): Span {
  const kept = Math.min(Math.max(width, NARROWEST), duration);
  const start = Math.max(0, Math.min(from, duration - kept));
  return { from: start, to: start + kept };
}

/** `time` keeps its place in the view. */
export function zoomed(span: Span, factor: number, time: number, duration: number): Span {
  const width = Math.max((span.to - span.from) / factor, NARROWEST);
  return fitted(time - shareOf(span, time) * width, width, duration);
}

export const moved = ({ from, to }: Span, shares: number, duration: number): Span =>
  fitted(timeAt({ from, to }, shares), to - from, duration);

/** Such as "1:05.250". */
export function formatTime(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const rest = ((milliseconds % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${Math.floor(milliseconds / 60_000)}:${rest}`;
}
