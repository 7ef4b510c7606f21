import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';

/** By title, so that a section stays closed from one selection to the next. */
const useClosed = create<Record<string, boolean>>(() => ({}));

type SectionProps = { title: string; startsClosed?: boolean; children: ReactNode };

export function Section({ title, startsClosed = false, children }: SectionProps) {
  const closed = useClosed((titles) => titles[title] ?? startsClosed);
  return (
    <div className="section" role="group" aria-label={title}>
      <h3>
        <button
          type="button"
          aria-expanded={!closed}
          onClick={() => useClosed.setState({ [title]: !closed })}
        >
          <ChevronRight />
          {title}
        </button>
      </h3>
      {!closed && <div className="section-body">{children}</div>}
    </div>
  );
}

export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
