import { basename } from 'node:path';
import type { CallRequest, FileDialog } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { DROPPED, type FontFileRole } from '#shared/contract/font-tool.ts';
import { withSlashes } from '../paths.ts';
import type { Workspace } from '../workspace.ts';
import { pathReader, type ReadFile } from './font-files.ts';

const FONTS = ['ttf', 'otf', 'ttc', 'otc', 'woff', 'woff2', 'bcfnt', 'bcfna', 'bmp', 'tga', 'png'];

const DIALOGS: Record<FontFileRole, Pick<FileDialog, 'title' | 'filter' | 'multiple'>> = {
  font: { title: 'Choose a font', filter: { label: 'Fonts and grid images', extensions: FONTS } },
  filter: {
    title: 'Choose text files or lists',
    filter: { label: 'All files', extensions: ['*'] },
    multiple: true,
  },
  order: {
    title: 'Choose a letter order',
    filter: { label: 'Letter orders', extensions: ['xlor'] },
  },
  groups: { title: 'Choose glyph groups', filter: { label: 'Glyph groups', extensions: ['xggp'] } },
};

/** The files that the user has given one window's Font Converter. It reads no others. */
export class ToolFiles {
  readonly #paths = new Set<string>();
  readonly #dropped = new Map<string, Uint8Array>();
  readonly #readPath = pathReader();

  async choose(
    { chooser, project }: Workspace,
    { role, paths: given, dropped }: CallRequest<'font.choose'>,
  ): Promise<string[]> {
    if (dropped) return dropped.map(({ path, bytes }) => this.#hold(path, bytes));
    const paths = given
      ? chooser.requireChosen(given)
      : await chooser.chooseToOpen({ ...DIALOGS[role], action: 'Open', near: project.file });
    this.allow(paths);
    return paths;
  }

  /** For paths that the user has chosen, in this run or an earlier one. */
  allow(paths: readonly string[]): void {
    for (const path of paths) this.#paths.add(path);
  }

  /** Compares spellings, so that a path from the renderer is refused without being touched. */
  require(file: string): void {
    if (this.#paths.has(file) || this.#dropped.has(file)) return;
    throw new StudioError('forbidden', `${file}: it is not a file that you chose`);
  }

  readonly read: ReadFile<string> = async (file) => {
    this.require(file);
    const bytes = this.#dropped.get(file) ?? (await this.#readPath(file)).bytes;
    return { name: basename(file), bytes };
  };

  #hold(path: string, bytes: Uint8Array): string {
    const file = `${DROPPED}${this.#dropped.size}/${basename(withSlashes(path))}`;
    this.#dropped.set(file, bytes);
    return file;
  }
}
