import { isAbsolute, resolve } from 'node:path';
import type { AssetLink, ProjectDocument } from '#shared/document/document.ts';
import type { AssetFile } from '../assets/reader.ts';
import { badFile } from '../failures.ts';
import { isRooted, isUrl, linkPath, withSlashes } from '../paths.ts';

/** The file that a link names, by its spelling alone. */
export function locateLink(folder: string, { kind, path }: AssetLink): AssetFile {
  if (isUrl(path)) throw badFile(path, 'it is a URL, and Diorama reads only files');
  return { kind, path: resolve(folder, withSlashes(path)) };
}

/** URLs, shares and other systems' drives mean the same from any folder. */
function isFixed(path: string): boolean {
  return isUrl(path) || path.startsWith('//') || (isRooted(path) && !isAbsolute(path));
}

/** The document as it is written in `folder`. */
export function withLinksFrom(
  folder: string,
  document: ProjectDocument,
  fileOf: (link: AssetLink) => string,
): ProjectDocument {
  const assets = Object.entries(document.assets).map(([id, link]): [string, AssetLink] => {
    const written = withSlashes(link.path);
    const path = isFixed(written) ? written : linkPath(folder, fileOf(link)) || '.';
    return [id, { ...link, path }];
  });
  return { ...document, assets: Object.fromEntries(assets) };
}
