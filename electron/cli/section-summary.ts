import type { StoredSection } from '#shared/formats/package/container.ts';
import { codingOfWord } from '#shared/formats/package/section-coding.ts';
import { section } from './summary-text.ts';

type SectionSummary = ReturnType<typeof summariseSection>;

/** A section with a later release's tag is skipped, so its compression may be anything. */
const UNKNOWN = { method: 'unknown', filter: 'unknown' } as const;

export function summariseSection({ tag, compression, size, bytes }: StoredSection) {
  return { tag, ...(codingOfWord(compression) ?? UNKNOWN), size, storedSize: bytes.length };
}

function sectionLine({ tag, method, filter, size, storedSize }: SectionSummary): string {
  const unpacked = `${tag}: ${size.toLocaleString('en-GB')} bytes`;
  if (method === 'none') return `${unpacked}, not compressed`;
  const coding = filter === 'none' || filter === 'unknown' ? method : `${filter} and ${method}`;
  return `${unpacked}, stored in ${storedSize.toLocaleString('en-GB')} with ${coding}`;
}

export function sectionLines(sections: readonly SectionSummary[]): string[] {
  return section('Sections', sections.map(sectionLine));
}
