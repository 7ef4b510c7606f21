export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [value, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KB'] : [bytes / 1024 ** 2, 'MB'];
  return `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
}

export const formatSize = ({ width, height }: { width: number; height: number }): string =>
  `${width}×${height}`;

/** Such as "4,210 triangles". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

/** Short enough for a narrow field: three decimals at most, but never "0" for a small number. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size < 0.01) return String(Number(value.toPrecision(2)));
  return String(Number(value.toFixed(size >= 1000 ? 1 : size >= 10 ? 2 : 3)));
}
