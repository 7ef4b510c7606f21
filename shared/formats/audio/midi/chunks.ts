import { byteCount, viewOf } from '../../bytes.ts';
import { FormatError } from '../../errors.ts';

const CHUNK_HEAD = 8;
const HEADER_BYTES = 6;
const RIFF_HEAD = 12;
/** Files from classic Mac OS often keep this wrapper. */
const MAC_BINARY_HEAD = 128;

export interface MidiChunks {
  readonly format: number;
  /** The header's time division, as it is stored. */
  readonly division: number;
  readonly tracks: readonly Uint8Array[];
}

const tagAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));
const isRiffMidi = (bytes: Uint8Array) => tagAt(bytes, 0) === 'RIFF' && tagAt(bytes, 8) === 'RMID';
const isMacBinary = (bytes: Uint8Array) =>
  bytes[0] === 0 && tagAt(bytes, MAC_BINARY_HEAD) === 'MThd';

export function isMidi(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === 'MThd' || isRiffMidi(bytes) || isMacBinary(bytes);
}

function unwrap(bytes: Uint8Array): Uint8Array {
  if (isMacBinary(bytes)) return bytes.subarray(MAC_BINARY_HEAD);
  if (!isRiffMidi(bytes)) return bytes;
  for (let at = RIFF_HEAD; at + CHUNK_HEAD <= bytes.length;) {
    if (tagAt(bytes, at) === 'data') return bytes.subarray(at + CHUNK_HEAD);
    const size = viewOf(bytes).getUint32(at + 4, true);
    at += CHUNK_HEAD + size + (size % 2);
  }
  throw new FormatError('truncated', 'its RIFF wrapper ends before any MIDI data');
}

/** Skips chunks of unknown kinds, and whatever follows the last track. */
export function readChunks(file: Uint8Array): MidiChunks {
  const bytes = unwrap(file);
  if (tagAt(bytes, 0) !== 'MThd') throw new FormatError('wrong-type', 'it is not a MIDI file');
  let at = 0;
  const take = (name: string): Uint8Array => {
    const start = at + CHUNK_HEAD;
    if (start > bytes.length) throw new FormatError('truncated', `it ends before ${name}`);
    at = start + viewOf(bytes).getUint32(at + 4);
    if (at > bytes.length) {
      throw new FormatError(
        'truncated',
        `it ends ${byteCount(at - bytes.length)} early, in ${name}`,
      );
    }
    return bytes.subarray(start, at);
  };

  const header = viewOf(take('its header'));
  if (header.byteLength < HEADER_BYTES) throw new FormatError('corrupt', 'its header is too short');
  const [format, count] = [header.getUint16(0), header.getUint16(2)];
  if (format > 2) throw new FormatError('corrupt', `there is no MIDI format ${format}`);
  if (count === 0) throw new FormatError('corrupt', 'it has no tracks');
  if (format === 2 && count > 1) {
    throw new FormatError('unsupported', 'it is in format 2, a set of songs; save one in format 1');
  }

  const tracks: Uint8Array[] = [];
  while (tracks.length < count) {
    const [tag, name] = [tagAt(bytes, at), `track ${tracks.length + 1} of ${count}`];
    if (/[^ -~]/.test(tag)) throw new FormatError('corrupt', `${name} is not where it should be`);
    const body = take(name);
    if (tag === 'MTrk') tracks.push(body);
  }
  return { format, division: header.getUint16(4), tracks };
}
