import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { StudioError } from '#shared/contract/errors.ts';
import type { InstalledFont } from '#shared/contract/outline-font.ts';
import { readFaces, type Face } from '../../workers/fonts/faces.ts';
import { isOutlineFont } from '../../workers/fonts/identify.ts';
import { Turns } from '../turns.ts';
import { fontFolders } from './font-folders.ts';
import { faceCalled, nearNames } from './font-names.ts';

type InstalledFace = Face & Pick<InstalledFont, 'path' | 'face'>;

const FONT_FILE = /\.(ttf|otf|ttc|otc|otb)$/i;
const FILES_AT_ONCE = 16;

/** Follows links, but enters no folder twice. What cannot be read holds no fonts. */
async function fontFiles(folder: string, seen: Set<string>): Promise<string[]> {
  const real = await realpath(folder).catch(() => undefined);
  if (!real || seen.has(real)) return [];
  seen.add(real);
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
    if (kind?.isDirectory()) files.push(...(await fontFiles(path, seen)));
    else if (kind?.isFile() && FONT_FILE.test(path)) files.push(path);
  }
  return files;
}

/** Reads only the names, a few kilobytes of each file. */
async function facesIn(path: string): Promise<InstalledFace[]> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const read = async (offset: number, length: number) => {
      const bytes = new Uint8Array(Math.max(Math.min(length, size - offset), 0));
      await file.read(bytes, 0, bytes.length, offset);
      return bytes;
    };
    if (!isOutlineFont(await read(0, 4))) return [];
    return (await readFaces(read)).map((each, face) => ({ ...each, path, face }));
  } finally {
    await file.close();
  }
}

async function installedFaces(folders: readonly string[]): Promise<InstalledFace[]> {
  const seen = new Set<string>();
  const files: string[] = [];
  for (const folder of folders) files.push(...(await fontFiles(folder, seen)));
  const turns = new Turns(FILES_AT_ONCE);
  // One damaged font must not hide the others.
  const faces = files.map((path) => turns.take(() => facesIn(path)).catch(() => []));
  return (await Promise.all(faces)).flat();
}

const fontOf = ({ names, path, face }: InstalledFace): InstalledFont => ({ ...names, path, face });

/** Sorted by family and style. Of two copies of a face, the one in the earlier folder is listed. */
export async function listInstalledFonts(folders = fontFolders()): Promise<InstalledFont[]> {
  const fonts = new Map<string, InstalledFont>();
  for (const face of await installedFaces(folders)) {
    const key = `${face.names.family}\n${face.names.style}`;
    // macOS marks the fonts of its own interface with a dot.
    if (!fonts.has(key) && !key.startsWith('.')) fonts.set(key, fontOf(face));
  }
  const { compare } = new Intl.Collator('en');
  return [...fonts.values()].sort(
    (a, b) => compare(a.family, b.family) || compare(a.style, b.style),
  );
}

/** Takes a family, with or without a style, or a full or PostScript name, in any case. */
export async function findInstalledFont(
  name: string,
  folders = fontFolders(),
): Promise<InstalledFont> {
  const faces = await installedFaces(folders);
  const found = faceCalled(name, faces);
  if (found) return fontOf(found);
  const near = nearNames(name, faces).map((each) => `"${each}"`);
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(near);
  const hint = near.length > 0 ? ` Did you mean ${choices}?` : '';
  throw new StudioError('bad-file', `No installed font is called "${name}".${hint}`);
}
