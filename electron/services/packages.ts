import { basename } from 'node:path';
import type { CallRequest, ExportedPackage, OpenedPackage } from '#shared/contract/api.ts';
import type { AssetLink } from '#shared/document/document.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { loadSuccessor } from './assets/load.ts';
import { exportPackage } from './export.ts';
import { naming } from './failures.ts';
import { readBytes } from './files.ts';
import { inParallel, stage } from './task.ts';
import type { Workspace } from './workspace.ts';

const FILTER = { label: 'Diorama packages', extensions: ['dpak'] };

/** Reads it through first, so that a damaged package is refused with its file's name. */
export async function checkedPackage(file: string, bytes: Uint8Array): Promise<OpenedPackage> {
  await naming(file, () => readPackage(bytes));
  return { kind: 'package', name: basename(file), bytes };
}

/** The packages that one window exports and plays. */
export class Packages {
  readonly #exported = new Set<string>();

  async open(
    { project, chooser }: Workspace,
    { path }: CallRequest<'package.open'>,
  ): Promise<OpenedPackage | null> {
    const dialog = { title: 'Open package', action: 'Open', filter: FILTER, near: project.file };
    const given = (named: string) =>
      this.#exported.has(named) ? [named] : chooser.requireChosen([named]);
    const [file] = path === undefined ? await chooser.chooseToOpen(dialog) : given(path);
    return file === undefined ? null : checkedPackage(file, await readBytes(file));
  }

  async export(
    workspace: Workspace,
    { document, compress, target, shown = {} }: CallRequest<'export.package'>,
  ): Promise<ExportedPackage | null> {
    const { project, chooser, jobs } = workspace;
    const output = await chooser.chooseToSave({
      title: 'Export package',
      action: 'Export',
      name: `${project.info.name}.dpak`,
      filter: FILTER,
      near: project.file,
    });
    if (output === null) return null;
    const locate = (link: AssetLink) => project.locate(link);
    const source = { document, file: project.file, access: project.grants, locate };
    const { file, bytes, uncompressedBytes } = await jobs.run(
      `Exporting ${basename(output)}`,
      async (task) => {
        // A file that is being saved at this moment must not ship half written.
        await inParallel(
          stage(task, 0, 0),
          Object.entries(document.assets),
          async ([id, link], part) => {
            const known = shown[id];
            if (known !== undefined) await loadSuccessor(workspace, locate(link), known, part);
          },
        );
        return exportPackage(workspace, source, { output, compress, target }, task);
      },
    );
    this.#exported.add(file);
    return { file, bytes, uncompressedBytes };
  }
}
