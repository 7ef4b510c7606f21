import type { ConvertedFont, ConvertedGrid, GlyphReport } from '#shared/contract/font.ts';
import { listCharacters } from '#shared/formats/font/ranges.ts';
import { counted } from '../summary-text.ts';

const MOST_LISTED = 40;

function about(characters: readonly number[], statement: string): string[] {
  if (characters.length === 0) return [];
  const count = counted(characters.length, 'character');
  return [`${count} ${statement}: ${listCharacters(characters, MOST_LISTED)}`];
}

const glyphWarnings = ({ warnings, missing, sources }: GlyphReport) => [
  ...warnings,
  ...about(missing, `missing from ${sources.map(({ name }) => name).join(' and ')}`),
];

export function fontWarnings({ report, file }: ConvertedFont): string[] {
  const { unfit, outsized } = report;
  const { cellWidth, cellHeight } = file.layout;
  const cells = `${cellWidth}×${cellHeight} instead of ${outsized?.cellWidth}×${outsized?.cellHeight}`;
  const cost = counted(outsized?.savedBytes ?? 0, 'byte');
  return [
    ...glyphWarnings(report),
    ...about(unfit, `left out, which a font in the ${file.encoding} encoding cannot hold`),
    ...about(outsized?.characters ?? [], `outsized, making cells ${cells} at a cost of ${cost}`),
  ];
}

export const gridWarnings = ({ report }: ConvertedGrid): string[] => [
  ...glyphWarnings(report),
  ...about(report.unplaced, 'left out, with no cell in the letter order'),
];
