import { alignUp, grown } from '#shared/formats/bytes.ts';
import { cArraySource } from '#shared/formats/c-source/array.ts';
import { isFilter } from '#shared/formats/compression/readers.ts';
import { withoutSizeHeader, withSizeHeader } from '#shared/formats/compression/size-header.ts';
import type { Task } from '../../services/task.ts';
import { runJob } from '../run-job.ts';
import { counted } from '../summary-text.ts';
import { C_ELEMENTS, type CompressFlags } from './flags.ts';
import type { Operation } from './plan.ts';

export interface Converted {
  readonly content: Uint8Array | string;
  /** For the success message. */
  readonly summary: string;
  readonly warning?: string;
}

interface Source {
  /** What errors call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly arrayName: string;
}

type Binary = Converted & { content: Uint8Array };

/** One input's bytes, as they are to be written. */
export async function convert(
  source: Source,
  operation: Operation,
  flags: CompressFlags,
  task: Task,
): Promise<Converted> {
  const result = await (operation.kind === 'pack'
    ? packed(source, operation, flags, task)
    : unpacked(source, operation, flags, task));
  if (!flags.cArray) return result;
  const element = C_ELEMENTS[flags.cArray];
  const alignment = flags.align && Number(flags.align);
  const content = cArraySource(result.content, { name: source.arrayName, element, alignment });
  return { ...result, content, summary: `${result.summary}, as ${source.arrayName}` };
}

async function packed(
  { name, bytes: given }: Source,
  { options }: Operation & { kind: 'pack' },
  { sizeHeader, align }: CompressFlags,
  task: Task,
): Promise<Binary> {
  const bytes = sizeHeader ? withSizeHeader(given) : given;
  const { method, stream } = await runJob(name, 'pack', { bytes, options }, task);
  const content = align ? grown(stream, alignUp(stream.length, Number(align))) : stream;
  const sizes = `${method}, ${counted(given.length, 'byte')} to ${counted(content.length, 'byte')}`;
  if (isFilter(method)) return { content, summary: sizes };
  if (method === 'blz' && stream.length > bytes.length) {
    const warning = `${name}: it did not shrink, so store it raw for a console`;
    return { content, summary: sizes, warning };
  }
  const share = `${((100 * content.length) / given.length).toFixed(1)}%`;
  const verdict = content.length < given.length ? share : 'it did not shrink';
  return { content, summary: `${sizes} (${verdict})` };
}

async function unpacked(
  { name, bytes }: Source,
  operation: Operation & { kind: 'unpack' },
  { sizeHeader }: CompressFlags,
  task: Task,
): Promise<Binary> {
  const { method, data } = await runJob(name, 'unpack', { bytes, method: operation.method }, task);
  const content = sizeHeader ? withoutSizeHeader(data) : data;
  return { content, summary: `${counted(content.length, 'byte')} unpacked from ${method}` };
}
