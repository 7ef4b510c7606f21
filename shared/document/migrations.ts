import { FormatError } from '../formats/errors.ts';

export type StoredDocument = Readonly<Record<string, unknown>>;
export type Migration = (document: StoredDocument) => StoredDocument;

/**
 * Entry n turns version n + 1 into version n + 2. Append one whenever a saved value is renamed,
 * moved or given a new meaning, and keep a file of the old version in `testing/fixtures`.
 */
const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export function migrate(
  document: StoredDocument,
  version: unknown,
  migrations = MIGRATIONS,
): StoredDocument {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new FormatError('corrupt', 'its "version" is not a whole number from 1 up');
  }
  const newest = migrations.length + 1;
  if (version > newest) {
    throw new FormatError(
      'unsupported',
      `it was saved by a newer Diorama (format ${version}; this one reads up to ${newest})`,
    );
  }
  return migrations.slice(version - 1).reduce((older, step) => step(older), document);
}
