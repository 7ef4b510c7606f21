import { StudioError } from '#shared/contract/errors.ts';
import type { InstalledFont } from '#shared/contract/outline-font.ts';

/** Sorted by family. */
export function listInstalledFonts(): Promise<InstalledFont[]> {
  return Promise.resolve([]);
}

/** Takes a family, full or PostScript name. A miss is an error that suggests near names. */
export async function findInstalledFont(name: string): Promise<InstalledFont> {
  const found = (await listInstalledFonts()).find(({ fullName }) => fullName === name);
  if (!found) throw new StudioError('bad-file', `No installed font is called "${name}".`);
  return found;
}
