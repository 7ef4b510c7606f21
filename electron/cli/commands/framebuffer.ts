import { basename } from 'node:path';
import type { DumpOutput } from '#shared/contract/framebuffer.ts';
import { byteCount } from '#shared/formats/bytes.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import {
  BLOCK32_CAUTION,
  type DumpSettings,
  type DumpShape,
} from '#shared/formats/transfer/dump.ts';
import { guessDump } from '#shared/formats/transfer/guess.ts';
import { badFile } from '../../services/failures.ts';
import { readDump } from '../../services/framebuffer.ts';
import { realPathOf } from '../../services/paths.ts';
import { writeOutput } from '../../services/photos/write.ts';
import { inForeground } from '../foreground.ts';
import { runJob } from '../run-job.ts';
import { printWarnings } from '../terminal.ts';

export interface FramebufferFlags extends Partial<Omit<DumpSettings, keyof Size>> {
  readonly output: string;
  readonly size?: Size;
}

export async function runFramebuffer(
  file: string,
  type: DumpOutput,
  { output, size, format, layout, ...options }: FramebufferFlags,
): Promise<void> {
  const bytes = await readDump(file);
  if ((await realPathOf(file)) === (await realPathOf(output))) {
    throw badFile(output, 'it is the dump being read, so choose another name');
  }
  const given = size && format && layout && { ...size, format, layout };
  const shape = given ?? guessDump(bytes, { ...size, format, layout })[0];
  if (!shape) {
    const cause = `no likely shape fits its ${byteCount(bytes.length)}`;
    throw badFile(file, `${cause}. Give --size, --format and --layout.`);
  }
  const spareBytes = await inForeground(`Writing ${basename(output)}`, async (task) => {
    const job = { bytes, settings: { ...shape, ...options }, type };
    const encoded = await runJob(file, 'encodeDump', job, task);
    await writeOutput(output, encoded.bytes, task);
    return encoded.spareBytes;
  });
  const warnings = [
    !given && `guessed ${flagsOf(shape)}`,
    spareBytes > 0 && `${byteCount(spareBytes)} at its end went unread`,
    shape.layout === 'block32' && BLOCK32_CAUTION,
  ];
  printWarnings(warnings.flatMap((warning) => (warning ? `${file}: ${warning}` : [])));
}

const flagsOf = ({ width, height, format, layout }: DumpShape) =>
  `--size ${width}x${height} --format ${format} --layout ${layout}`;
