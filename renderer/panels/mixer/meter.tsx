/** A bar that changes colour once it is full. */
export function Meter({ label, value, most }: { label: string; value: number; most: number }) {
  return (
    <span
      className="mixer-meter"
      role="meter"
      aria-label={label}
      aria-valuenow={Math.min(value, most)}
      aria-valuemax={most}
      data-full={value >= most}
    >
      <span style={{ width: `${Math.min(1, value / most || 0) * 100}%` }} />
    </span>
  );
}
