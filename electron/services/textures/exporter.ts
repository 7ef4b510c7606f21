import { basename, dirname, join } from 'node:path';
import type { NamedPicture } from '#shared/compile/sheet/options.ts';
import type { Exported } from '#shared/contract/api.ts';
import type {
  SheetPreview,
  SheetRequest,
  SheetSource,
  TextureExport,
} from '#shared/contract/texture-export.ts';
import { indexHeader } from '#shared/formats/c-source/index-header.ts';
import { cancelled } from '../failures.ts';
import { holds, writeFilesAtomic, type NewFile } from '../files.ts';
import { exists, fileNameFor, stemOf } from '../paths.ts';
import { refuseSample } from '../projects/sample.ts';
import { inParallel, stage, unlessAborted, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { buildT3x } from './build-t3x.ts';

const FILTER = { label: 'Device textures', extensions: ['t3x'] };

/** Export > Texture, for one window. It ends in `buildT3x`, as the command does. */
export class TextureExporter {
  readonly #closed: AbortSignal;
  #previewing = new AbortController();

  constructor(closed: AbortSignal) {
    this.#closed = closed;
  }

  async preview(
    workspace: Workspace,
    { name, sources, options }: SheetRequest,
  ): Promise<SheetPreview> {
    const { converter } = workspace;
    this.#previewing.abort(cancelled('The preview'));
    this.#previewing = new AbortController();
    const signal = AbortSignal.any([this.#closed, this.#previewing.signal]);
    const task: Task = { signal, report: () => undefined };

    const pictures = await picturesOf(workspace, sources, task);
    const quick = { ...options, quality: 'fast', compress: 'none' } as const;
    const { t3x, warnings } = await buildT3x(converter, name, pictures, quick, task);
    const cross = options.mode === 'skybox' ? 'skybox' : 'cubemap';
    const { format, width, height, levels, texels } = t3x.faces[0]!;
    return {
      picture: await converter.run(name, 'previewT3x', { t3x, cross }, task),
      shape: { format, width, height, levels },
      bytes: texels.length * t3x.faces.length,
      subTextures: t3x.subTextures,
      warnings,
    };
  }

  async export(workspace: Workspace, request: TextureExport): Promise<Exported | null> {
    const { project, chooser, converter, jobs } = workspace;
    const { name, sources, options, compress } = request;
    const file = await chooser.chooseToSave({
      title: 'Export texture',
      action: 'Export',
      name: fileNameFor(name, 't3x'),
      filter: FILTER,
      near: project.file,
    });
    if (file === null) return null;
    const headers = request.header ? [headerBeside(file, request)] : [];
    for (const header of headers) if (!(await this.#mayWrite(workspace, header))) return null;

    return jobs.run(`Exporting ${basename(file)}`, async (task) => {
      await refuseSample(file);
      const pictures = await picturesOf(workspace, sources, stage(task, 0, 0.05));
      const chosen = { ...options, compress };
      const { bytes } = await buildT3x(converter, file, pictures, chosen, stage(task, 0.05, 1));
      task.signal.throwIfAborted();
      await writeFilesAtomic([{ path: file, content: bytes }, ...headers]);
      return { file, bytes: bytes.length };
    });
  }

  /** The file dialog asked only about the .t3x, and a program may have a header of that name. */
  async #mayWrite({ host }: Workspace, { path, content }: NewFile): Promise<boolean> {
    if (!(await exists(path)) || (await holds(path, Buffer.from(content)))) return true;
    const answer = host.ask({
      type: 'question',
      title: `Replace ${basename(path)}?`,
      message: `${path} already exists, and the texture’s header would replace it.`,
      action: 'Replace',
    });
    return unlessAborted(this.#closed, answer);
  }
}

function headerBeside(file: string, { sources, options: { mode } }: SheetRequest): NewFile {
  const names = mode === 'single' || mode === 'atlas' ? sources.map(({ name }) => name) : [];
  const { source } = indexHeader(stemOf(file), names, mode === 'single');
  return { path: join(dirname(file), `${stemOf(file)}.h`), content: source };
}

function picturesOf(
  { project, reader, converter }: Workspace,
  sources: readonly SheetSource[],
  task: Task,
): Promise<NamedPicture[]> {
  return inParallel(task, sources, async (source, part) => {
    if ('picture' in source) return source;
    const survey = await reader.survey(project.locate(source.link), project.grants, part);
    const { name, bytes } = await reader.read(survey);
    return {
      name: source.name,
      picture: await converter.run(name, 'decodePicture', { bytes }, part),
    };
  });
}
