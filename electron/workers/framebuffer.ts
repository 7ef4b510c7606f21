import type { DumpOutput } from '#shared/contract/framebuffer.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { convertDump, type DumpSettings } from '#shared/formats/transfer/dump.ts';
import { TransferError } from '#shared/formats/transfer/errors.ts';
import { encodePng } from './photo/encoders.ts';

export interface DumpJob {
  readonly bytes: Uint8Array;
  readonly settings: DumpSettings;
  readonly type: DumpOutput;
}

/** The dialog and the command line both end here, so they write the same bytes. */
export async function encodeDump({ bytes, settings, type }: DumpJob) {
  try {
    const { linear, picture, spareBytes } = convertDump(bytes, settings);
    return { bytes: type === 'png' ? await encodePng(picture) : linear, spareBytes };
  } catch (cause) {
    if (!(cause instanceof TransferError)) throw cause;
    // Only a `FormatError` crosses threads as the file's fault and not as ours.
    throw new FormatError('unsupported', cause.message, { cause });
  }
}
