import { alignUp } from '#shared/formats/bytes.ts';
import { codeName, inOrder } from '#shared/formats/font/ranges.ts';

/** Which character each cell of a grid image holds. */
export interface LetterOrder {
  readonly columns: number;
  readonly rows: number;
  /** Row by row. Null is a cell with no character, as are any past the end. */
  readonly cells: readonly (number | null)[];
}

export const DEFAULT_COLUMNS = 16;
/** Of an order that was written beside an image, and may be written again. */
export const OWN_TITLE = 'Written by Diorama, in code order';

const SPELLINGS: Readonly<Partial<Record<string, string>>> = {
  ' ': '<sp/>',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
};

/** In code order. A large font gets more columns, so that editors can open its image. */
export function orderOf(characters: Iterable<number>): LetterOrder {
  const cells = inOrder(characters);
  const columns = alignUp(Math.max(1, Math.sqrt(cells.length)), DEFAULT_COLUMNS);
  return { columns, rows: Math.ceil(cells.length / columns), cells };
}

/** An .xlor file. */
export function writeLetterOrder({ columns, rows, cells }: LetterOrder, title: string): string {
  const lines = Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) =>
    cells
      .slice(row * columns, (row + 1) * columns)
      .map(spell)
      .join(' '),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE letter-order SYSTEM "letter-order.dtd">
<letter-order version="1.0">
  <head>
    <create user="" date=""/>
    <title>${title.replace(/[&<>]/g, (mark) => SPELLINGS[mark]!)}</title>
  </head>
  <body>
    <area width="${columns}" height="${rows}"/>
    <order>
${lines.map((line) => `      ${line}`).join('\n')}
    </order>
  </body>
</letter-order>
`;
}

/** What an editor would hide, join, reorder or normalise is written as its code. */
function spell(cell: number | null): string {
  if (cell === null) return '<null/>';
  const text = String.fromCodePoint(cell);
  const isPlain =
    /[\p{L}\p{N}\p{P}\p{S}]/u.test(text) &&
    !/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text) &&
    text.normalize() === text;
  return SPELLINGS[text] ?? (isPlain ? text : `&#x${codeName(cell).slice(2)};`);
}
