import { inflateSync } from 'node:zlib';
import { FormatError } from '#shared/formats/errors.ts';
import { isOutlineFont, signatureOf } from './identify.ts';
import { damagedTable, viewOf, writeSfnt } from './sfnt.ts';

const WOFF_HEADER_BYTES = 44;
const WOFF_ENTRY_BYTES = 20;
const MOST_UNPACKED_BYTES = 1 << 28;

/** A web font's TTF, OTF or TTC. Those three are returned as they are. */
export async function unwrap(bytes: Uint8Array): Promise<Uint8Array> {
  if (!isOutlineFont(bytes)) {
    const cause = bytes.length > 0 ? 'not a TTF, OTF, TTC, WOFF or WOFF2 font' : 'empty';
    throw new FormatError('wrong-type', `it is ${cause}`);
  }
  const signature = signatureOf(bytes);
  if (!signature.startsWith('wOF')) return bytes;
  if (bytes.length < WOFF_HEADER_BYTES) {
    throw new FormatError('truncated', 'it ends before its header does');
  }
  const missing = viewOf(bytes).getUint32(8) - bytes.length;
  if (missing > 0) throw new FormatError('truncated', `it ends ${missing} bytes early`);
  return signature === 'wOFF' ? unwrapWoff(bytes) : unwrapWoff2(bytes);
}

function unwrapWoff(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const end = WOFF_HEADER_BYTES + view.getUint16(12) * WOFF_ENTRY_BYTES;
  if (end > bytes.length) throw new FormatError('corrupt', 'its list of tables is damaged');
  const tables = new Map<string, Uint8Array>();
  let total = 0;
  for (let at = WOFF_HEADER_BYTES; at < end; at += WOFF_ENTRY_BYTES) {
    const tag = signatureOf(bytes.subarray(at));
    const offset = view.getUint32(at + 4);
    const stored = bytes.subarray(offset, offset + view.getUint32(at + 8));
    const length = view.getUint32(at + 12);
    total += length;
    if (total > MOST_UNPACKED_BYTES) {
      throw new FormatError('too-large', 'it claims to unpack to more than 256 MB');
    }
    try {
      const isRaw = stored.length === length;
      tables.set(tag, isRaw ? stored : inflateSync(stored, { maxOutputLength: length }));
    } catch (error) {
      throw damagedTable(tag, error);
    }
  }
  return writeSfnt(tables);
}

async function unwrapWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  const { default: decompress } = await import('woff2-encoder/decompress');
  try {
    // The result is a view of the decoder's memory, which the next font would overwrite.
    return (await decompress(bytes)).slice();
  } catch (error) {
    throw new FormatError('corrupt', 'its compressed tables are damaged', { cause: error });
  }
}
