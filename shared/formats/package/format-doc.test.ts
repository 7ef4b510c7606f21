/** Holds docs/package-format.md to the layouts that read and write packages. */
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ENTRY_WORDS, HEADER_WORDS, PACKAGE_VERSION } from './container.ts';
import * as enums from './enums.ts';
import * as materialEnums from './material-enums.ts';
import { MEMBER_SIZES } from './members.ts';
import * as records from './records/index.ts';
import { METHOD_CODES } from './section-coding.ts';
import { LIST_SECTIONS, SETTINGS_SECTION } from './sections.ts';
import { valueType } from './span-fields.ts';

const doc = readFileSync(new URL('../../../docs/package-format.md', import.meta.url), 'utf8');

function textUnder(heading: string): string {
  return doc.split(`# ${heading}\n`)[1]?.split('\n#')[0] ?? '';
}

/** The body of the table under a heading, as cells without their code marks. */
function rowsUnder(heading: string): string[][] {
  const lines = textUnder(heading).split('\n');
  const rows = lines.filter((line) => line.startsWith('|')).slice(2);
  const cellsOf = (row: string) => row.replaceAll('`', '').split('|').slice(1, -1);
  return rows.map((row) => cellsOf(row).map((cell) => cell.trim()));
}

const wordLayout = (name: string, words: readonly string[]) => ({
  name,
  size: words.length * 4,
  columns: words.map((word, index) => ({ name: word, type: 'u32', offset: index * 4 })),
});

const layouts = [
  wordLayout('Header', HEADER_WORDS),
  wordLayout('Entry', ENTRY_WORDS),
  ...Object.values(records),
];

it('names the current version', () => {
  expect(doc.split('\n')[0]).toContain(`version ${PACKAGE_VERSION}`);
});

it('describes these records and no others', () => {
  const headings = [...doc.matchAll(/^### (.*)$/gm)].map(([, heading]) => heading);
  expect(headings.sort()).toEqual(layouts.map(({ name }) => name).sort());
});

it.each(layouts)('gives the size and fields of $name', ({ name, size, columns }) => {
  expect(textUnder(name)).toMatch(new RegExp(`^\\s*${size} bytes`));
  expect(rowsUnder(name).map((row) => row.slice(0, 3))).toEqual(
    columns.map((column) => [`${column.offset}`, column.name, column.type]),
  );
});

it('gives the number of every option', () => {
  const { member, ...short } = enums;
  expect(rowsUnder('Members')).toEqual(
    Object.entries(member.codes).map(([name, code]) => [
      `${code}`,
      name,
      `${MEMBER_SIZES[name] || 'any'}`,
    ]),
  );
  const rows = Object.values({ ...short, ...materialEnums, valueType }).map(({ type, codes }) => {
    const options = Object.entries(codes).sort(([, a], [, b]) => a - b);
    return [type, options.map(([option, code]) => `${code} ${option}`).join(', ')];
  });
  expect(rowsUnder('Enumerations').sort()).toEqual(rows.sort());
});

it('gives the number of every method', () => {
  const rows = rowsUnder('Compression').map(([code, method]) => [method, Number(code)]);
  expect(Object.fromEntries(rows)).toEqual(METHOD_CODES);
});

it("gives every section's tag and record", () => {
  const kinds = [SETTINGS_SECTION, ...Object.values(LIST_SECTIONS)];
  expect(rowsUnder('Sections').map(([tag, record]) => [tag, `table<${record}>`])).toEqual(
    kinds.map(({ tag, table }) => [tag, table.type]),
  );
});
