import { basename } from 'node:path';
import type { CallRequest, Exported } from '#shared/contract/api.ts';
import type { CompressSource, Packing, Trial } from '#shared/contract/compress.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { readsMethod } from '#shared/formats/compression/readers.ts';
import type { JobOutput } from '../../workers/jobs.ts';
import type { Chooser } from '../chooser.ts';
import type { Converter } from '../converter.ts';
import { cancelled } from '../failures.ts';
import { readBytes } from '../files.ts';
import { writeOutput } from '../photos/write.ts';
import type { Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { outputName, UNPACKED } from './names.ts';

const ANY_FILE = { label: 'All files', extensions: ['*'] };

interface Held {
  readonly source: CompressSource;
  readonly bytes: Uint8Array;
  /** Unknown for a file that was dropped on a browser window. */
  readonly path: string | null;
  /** By level and method. They are kept, so that saving one does not pack it again. */
  readonly trials: Map<string, JobOutput<'tryMethod'>>;
}

/** The file in one window's Compress tool. It is no part of the project. */
export class CompressTool {
  readonly #closed: AbortSignal;
  #held: Held | null = null;
  #lastId = 0;
  #trying = new AbortController();

  constructor(closed: AbortSignal) {
    this.#closed = closed;
  }

  async open(
    { chooser, converter, project }: Workspace,
    { path: given, dropped }: CallRequest<'compress.open'>,
  ): Promise<CompressSource | null> {
    const path = dropped ? null : await choose(chooser, given, project.file);
    const file = path === null ? dropped : { name: basename(path), bytes: await readBytes(path) };
    if (!file) return null;
    const { name, bytes } = file;
    this.stop();
    const id = ++this.#lastId;
    const stream = await converter.run(name, 'describeStream', { bytes }, this.#task());
    if (id !== this.#lastId) return null;
    const source = { id, name, bytes: bytes.length, stream };
    this.#held = { source, bytes, path, trials: new Map() };
    return source;
  }

  async measure(
    converter: Converter,
    { id, packing }: CallRequest<'compress.measure'>,
  ): Promise<Trial> {
    const trial = await trialOf(converter, this.#find(id), packing, this.#task());
    return { bytes: trial.stream.length, decodeMilliseconds: trial.decodeMilliseconds };
  }

  async save(
    { chooser, converter, jobs, project }: Workspace,
    { id, packing }: CallRequest<'compress.save'>,
  ): Promise<Exported | null> {
    const held = this.#find(id);
    const file = await chooser.chooseToSave({
      title: packing ? `Save as ${packing.method}` : 'Save unpacked',
      action: 'Save',
      name: outputName(held.source.name, packing?.method ?? UNPACKED),
      filter: ANY_FILE,
      near: held.path ?? project.file,
    });
    if (file === null) return null;
    return jobs.run(`Writing ${basename(file)}`, async (task) => {
      const bytes = packing
        ? (await trialOf(converter, held, packing, task)).stream
        : await unpacked(converter, held, task);
      return writeOutput(file, bytes, task);
    });
  }

  stop(): void {
    this.#trying.abort(cancelled('Compressing'));
    this.#trying = new AbortController();
  }

  close(): void {
    this.stop();
    this.#held = null;
  }

  #task(): Task {
    const signal = AbortSignal.any([this.#closed, this.#trying.signal]);
    return { signal, report: () => undefined };
  }

  #find(id: number): Held {
    if (this.#held?.source.id === id) return this.#held;
    throw new StudioError('bad-request', 'That file is no longer open in the Compress tool.');
  }
}

async function choose(chooser: Chooser, given: string | undefined, near: string | null) {
  const dialog = { title: 'Choose a file to compress', action: 'Open', filter: ANY_FILE, near };
  const [path] =
    given === undefined ? await chooser.chooseToOpen(dialog) : chooser.requireChosen([given]);
  return path ?? null;
}

async function trialOf(converter: Converter, held: Held, { method, level }: Packing, task: Task) {
  const { source, bytes, trials } = held;
  const key = `${level} ${method}`;
  const longHeader = readsMethod('libctru', method) ? 'flagged' : 'zero-size';
  const job = { bytes, options: { method, level, longHeader } } as const;
  const trial = trials.get(key) ?? (await converter.run(source.name, 'tryMethod', job, task));
  trials.set(key, trial);
  return trial;
}

async function unpacked(converter: Converter, { source, bytes }: Held, task: Task) {
  const method = source.stream?.method === 'blz' ? 'blz' : undefined;
  return (await converter.run(source.name, 'unpack', { bytes, method }, task)).data;
}
