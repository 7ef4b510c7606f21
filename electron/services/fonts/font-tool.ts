import { basename } from 'node:path';
import type { CallRequest, SavedFont } from '#shared/contract/api.ts';
import {
  filesOf,
  isDropped,
  PREVIEW_JOB,
  recipeOf,
  withoutDropped,
} from '#shared/contract/font-tool.ts';
import type { FontJob, FontPreview, SourceFacts } from '#shared/contract/font-tool.ts';
import type { FontSource } from '#shared/contract/font.ts';
import type { FontFile } from '#shared/formats/font/font-file.ts';
import { rowsOf } from '#shared/formats/font/sheet-rows.ts';
import type { Converter } from '../converter.ts';
import { cancelled } from '../failures.ts';
import type { Jobs } from '../jobs.ts';
import { fileNameFor, stemOf } from '../paths.ts';
import type { Task } from '../task.ts';
import type { UserData } from '../user-data.ts';
import type { Workspace } from '../workspace.ts';
import { FontConverter } from './font-converter.ts';
import { kindOf } from './glyph-sources.ts';
import { saveFont, saveGrid } from './save-font.ts';
import { ToolFiles } from './tool-files.ts';

const PIXEL_MULTIPLES = [1, 2, 3];

/** One window's Font Converter. It ends in `saveFont` and `saveGrid`, as the command does. */
export class FontTool {
  readonly files = new ToolFiles();
  readonly #converter: Converter;
  readonly #userData: UserData;
  readonly #closed: AbortSignal;
  /** By preview. */
  readonly #results = new Map<number, FontFile>();
  #fonts: FontConverter;
  #lastId = 0;
  #previewing = new AbortController();

  constructor(converter: Converter, userData: UserData, closed: AbortSignal) {
    this.#converter = converter;
    this.#userData = userData;
    this.#closed = closed;
    this.#fonts = new FontConverter(converter);
  }

  async recall(): Promise<FontJob> {
    const job = await this.#userData.fontJob();
    this.files.allow(filesOf(job));
    return job;
  }

  /** What is stored is trusted in the next run, so it must name only what was chosen. */
  remember(job: FontJob): Promise<void> {
    for (const file of filesOf(job)) this.files.require(file);
    return this.#userData.setFontJob(withoutDropped(job));
  }

  async describe(source: FontSource): Promise<SourceFacts> {
    const { name, bytes, face = 0 } = await this.#fonts.open(source, this.files.read);
    const kind = kindOf({ name, bytes });
    if (kind !== 'outline') return { kind, faces: [], crispSizes: [] };
    const task = { signal: AbortSignal.any([this.#closed]), report: () => undefined };
    const described = await this.#converter.describeFont(name, bytes, face, task);
    const { faces, pixelSize, strikes, licence } = described;
    return {
      kind,
      faces: faces.map(({ fullName }) => fullName),
      crispSizes: pixelSize ? PIXEL_MULTIPLES.map((times) => times * pixelSize) : strikes,
      licence,
    };
  }

  async preview(jobs: Jobs, { recipe, shown }: CallRequest<'font.preview'>): Promise<FontPreview> {
    this.#stop(shown);
    const { signal } = this.#previewing;
    const { file, report } = await jobs.run(PREVIEW_JOB, (job) => {
      const task = { ...job, signal: AbortSignal.any([job.signal, signal, this.#closed]) };
      return this.#fonts.font(recipe, this.files.read, task);
    });
    signal.throwIfAborted();
    const { sheets, ...tables } = file;
    this.#results.set(++this.#lastId, file);
    return { id: this.#lastId, tables, sheets: sheets.length, report };
  }

  rows({ id, ...rows }: CallRequest<'font.rows'>): Uint8Array {
    const file = this.#results.get(id);
    if (!file) throw cancelled('That preview');
    return rowsOf(file, rows);
  }

  async save(workspace: Workspace, job: FontJob): Promise<SavedFont | null> {
    const { output, grid } = job;
    const recipe = recipeOf(job);
    const isFont = output === 'bcfnt' || output === 'bcfna';
    const file = await this.#chooseOutput(workspace, job, isFont);
    if (file === null) return null;

    const { read } = this.files;
    const write = async (task: Task): Promise<SavedFont> => {
      if (isFont) {
        const { bytes } = await saveFont(this.#fonts, recipe, file, task, read);
        return { file, bytes: bytes.length, unplaced: [] };
      }
      const drawn = { ...recipe, ...grid, type: output };
      const { bytes, report } = await saveGrid(this.#fonts, drawn, file, task, read);
      return { file, bytes: bytes.length, unplaced: report.unplaced };
    };
    return workspace.jobs.run(`Writing ${basename(file)}`, write);
  }

  close(): void {
    this.#stop();
    this.#fonts = new FontConverter(this.#converter);
  }

  #stop(kept?: number): void {
    this.#previewing.abort(cancelled('The preview'));
    this.#previewing = new AbortController();
    for (const id of this.#results.keys()) if (id !== kept) this.#results.delete(id);
  }

  #chooseOutput({ chooser, project }: Workspace, { recipe, output }: FontJob, isFont: boolean) {
    const [source = { installed: 'font' }] = recipe.sources;
    const path = 'file' in source && !isDropped(source.file) ? source.file : undefined;
    if (path) this.files.require(path);
    return chooser.chooseToSave({
      title: isFont ? 'Save font' : 'Save grid image',
      action: 'Save',
      name: fileNameFor('file' in source ? stemOf(source.file) : source.installed, output),
      filter: { label: isFont ? 'Device fonts' : 'Grid images', extensions: [output] },
      near: project.file ?? path ?? null,
    });
  }
}
