import { posix } from 'node:path';
import type { AssetSource } from '#shared/document/sources.ts';
import { fileTypeOf } from '../../workers/import/identify.ts';
import { stemOf } from '../paths.ts';
import { libraryUris, type Bundle } from './bundle.ts';

/** How long files must lie still before bad news about them is believed, in milliseconds. */
export const PATIENCE = { broken: 2000, doubtful: 600 };

const LINE_FEED = 10;

/** Enough about one version of an asset to tell whether the next is only half written. */
export interface Version {
  readonly complaints: readonly string[];
  /** By URI. */
  readonly found: readonly string[];
  readonly missing: readonly string[];
  /** For OBJ and MTL, which read well wherever they are cut off. */
  readonly texts: readonly { readonly bytes: number; readonly endsLine: boolean }[];
}

export function versionOf({ bytes, references, sideFiles }: Bundle, source: AssetSource): Version {
  const faults = source.kind === 'model' ? source.faults.map(({ message }) => message) : [];
  const libraries = libraryUris(references).flatMap((uri) => sideFiles.get(uri) ?? []);
  return {
    complaints: [...source.warnings, ...faults],
    found: [...sideFiles.keys()],
    missing: references.map(({ uri }) => uri).filter((uri) => !sideFiles.has(uri)),
    texts: (fileTypeOf(bytes) === 'obj' ? [bytes, ...libraries] : []).map((text) => ({
      bytes: text.length,
      endsLine: text.at(-1) === LINE_FEED,
    })),
  };
}

/** How long to wait for more writing before `now` replaces `before`. */
export function patienceFor(before: Version, now: Version): number {
  const news = now.complaints.filter((each) => !before.complaints.includes(each));
  const isBlamed = (uri: string) =>
    news.some((each) => each.includes(stemOf(posix.basename(uri.replaceAll('\\', '/')))));
  const isCut = now.texts.some(({ endsLine }, at) => !endsLine && before.texts[at]?.endsLine);
  if (isCut || now.found.some(isBlamed) || now.missing.some((uri) => before.found.includes(uri))) {
    return PATIENCE.broken;
  }
  const hasShrunk = now.texts.some(({ bytes }, at) => bytes < (before.texts[at]?.bytes ?? 0));
  return hasShrunk || news.length > 0 ? PATIENCE.doubtful : 0;
}
