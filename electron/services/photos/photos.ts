import { basename } from 'node:path';
import type { CallRequest, Exported } from '#shared/contract/api.ts';
import type {
  ConvertedPhoto,
  ExportedPhoto,
  OpenedPhoto,
  PhotoExport,
} from '#shared/contract/photo.ts';
import { extractEye } from '#shared/formats/photo/read.ts';
import { naming } from '../failures.ts';
import { readBytes } from '../files.ts';
import { fileNameFor, stemOf } from '../paths.ts';
import type { Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { checkedPhoto, PHOTO_EXTENSIONS } from './open.ts';
import { writeConverted, writeOutput, writePhoto } from './write.ts';

const FILTERS = {
  png: { label: 'PNG pictures', extensions: ['png'] },
  jpeg: { label: 'JPEG pictures', extensions: ['jpg', 'jpeg'] },
  mpo: { label: '3D photos', extensions: ['mpo'] },
  texels: { label: 'Raw texels', extensions: ['bin'] },
};

/** The photos that one window exports and opens. */
export class Photos {
  readonly #saved = new Set<string>();

  async open(
    { project, chooser }: Workspace,
    { path, dropped }: CallRequest<'photo.open'>,
  ): Promise<OpenedPhoto | null> {
    if (dropped) return checkedPhoto(dropped.name, dropped.bytes);
    const filter = { label: 'JPEG and MPO photos', extensions: PHOTO_EXTENSIONS };
    const dialog = { title: 'Open photo', action: 'Open', filter, near: project.file };
    const given = (named: string) =>
      this.#saved.has(named) ? [named] : chooser.requireChosen([named]);
    const [file] = path === undefined ? await chooser.chooseToOpen(dialog) : given(path);
    return file === undefined ? null : checkedPhoto(file, await readBytes(file));
  }

  export(workspace: Workspace, request: PhotoExport): Promise<ExportedPhoto | null> {
    const { format, left, right, options } = request;
    const eyes = (format === 'mpo' && right ? [left, right] : [left]).map((picture) => ({
      picture,
    }));
    const stem = request.name || workspace.project.info.name;
    return this.#save(
      workspace,
      { title: 'Export photo', action: 'Export', stem, type: format },
      (file, task) => writePhoto(workspace.converter, { format, eyes, options }, file, task),
    );
  }

  async extract(
    workspace: Workspace,
    { photo, eye }: CallRequest<'photo.extract'>,
  ): Promise<Exported | null> {
    const jpeg = await naming(photo.name, () => extractEye(photo.bytes, eye));
    const stem = `${stemOf(photo.name)}-${eye}`;
    return this.#save(
      workspace,
      { title: `Save the ${eye} eye`, action: 'Save', stem, type: 'jpeg' },
      (file, task) => writeOutput(file, jpeg, task),
    );
  }

  async convert(
    workspace: Workspace,
    { photo, conversion, save }: CallRequest<'photo.convert'>,
  ): Promise<ConvertedPhoto | null> {
    const { converter, jobs } = workspace;
    const converted = await jobs.run(`Decoding ${photo.name}`, (task) =>
      converter.run(photo.name, 'convertPhoto', { bytes: photo.bytes, conversion }, task),
    );
    const { width, height, texels } = converted.tiled;
    const result = { picture: converted.picture, texels: { width, height, bytes: texels.length } };
    if (save === undefined) return result;
    const stem = `${stemOf(photo.name)}-${conversion.eye}-${conversion.format}`;
    const saved = await this.#save(
      workspace,
      { title: 'Save picture', action: 'Save', stem, type: save },
      (file, task) => writeConverted(converter, converted, { file, type: save }, task),
    );
    return saved && { ...result, saved };
  }

  async #save<Result>(
    { project, chooser, jobs }: Workspace,
    {
      stem,
      type,
      ...words
    }: { title: string; action: string; stem: string; type: keyof typeof FILTERS },
    write: (file: string, task: Task) => Promise<Result>,
  ): Promise<Result | null> {
    const filter = FILTERS[type];
    const name = fileNameFor(stem, filter.extensions[0]!);
    const file = await chooser.chooseToSave({ ...words, name, filter, near: project.file });
    if (file === null) return null;
    const result = await jobs.run(`Writing ${basename(file)}`, (task) => write(file, task));
    this.#saved.add(file);
    return result;
  }
}
