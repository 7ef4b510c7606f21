import { decompress } from '#shared/formats/compression/decompress.ts';
import { describeStream } from '#shared/formats/compression/describe.ts';
import { readHeader } from '#shared/formats/compression/header.ts';
import type { CompressionMethod } from '#shared/formats/compression/methods.ts';
import type { StreamMethod } from '#shared/formats/compression/readers.ts';
import { FormatError } from '#shared/formats/errors.ts';

export function unpack(
  stream: Uint8Array,
  method?: CompressionMethod,
): { method: StreamMethod; data: Uint8Array } {
  try {
    const data = decompress(stream, { method });
    return { method: method ?? readHeader(stream).method, data };
  } catch (error) {
    if (method === 'blz' || describeStream(stream)?.method !== 'blz') throw error;
    const cause = 'it is blz, which has no header, so unpack it with --method blz';
    throw new FormatError('wrong-type', cause, { cause: error });
  }
}
