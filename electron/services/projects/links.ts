import { isAbsolute, resolve } from 'node:path';
import type { AssetLink, ProjectDocument } from '#shared/document/document.ts';
import { changedSettings } from '#shared/document/schema/import-settings.ts';
import type { AssetFile } from '../assets/reader.ts';
import { badFile } from '../failures.ts';
import { isRooted, isUrl, linkPath, withSlashes } from '../paths.ts';

/** The files that a link names, by their spelling alone, unless they have `moved`. */
export function locateLink(
  folder: string,
  { kind, path, settings, located = {} }: AssetLink,
  moved?: ReadonlyMap<string, string>,
): AssetFile {
  if (isUrl(path)) throw badFile(path, 'it is a URL, and Diorama reads only files');
  const fileAt = (written: string) => moved?.get(written) ?? resolve(folder, withSlashes(written));
  return {
    kind,
    path: fileAt(path),
    settings: changedSettings(settings),
    located: new Map(Object.entries(located).map(([uri, each]) => [uri, fileAt(each)])),
  };
}

const pictureLink = (path: string): AssetLink => ({ kind: 'image', name: '', path });

/** A link for each file that the document names: its assets, and the pictures found for them. */
export function filesNamedIn({ assets }: ProjectDocument): AssetLink[] {
  return Object.values(assets).flatMap(({ located = {}, ...link }) => [
    link,
    ...Object.values(located).map(pictureLink),
  ]);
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
  const pathOf = (link: AssetLink) => {
    const written = withSlashes(link.path);
    return isFixed(written) ? written : linkPath(folder, fileOf(link)) || '.';
  };
  const assets = Object.entries(document.assets).map(([id, link]): [string, AssetLink] => {
    const located = Object.entries(link.located ?? {}).map(
      ([uri, path]) => [uri, pathOf(pictureLink(path))] as const,
    );
    const pictures = link.located && { located: Object.fromEntries(located) };
    return [id, { ...link, path: pathOf(link), ...pictures }];
  });
  return { ...document, assets: Object.fromEntries(assets) };
}
