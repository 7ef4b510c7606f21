import { alignUp, bytesOf, viewOf } from '../bytes.ts';
import { BASE_DISTANCE, FOOTER_LENGTH, MAX_SKIP, MAX_SPAN, PADDING } from './blz-footer.ts';
import { parse, writeTokens } from './lz-encode.ts';
import { DISTANCE_BITS, LZ10_MAX, type LzRules, type Tokens } from './lz-tokens.ts';
import type { CompressionLevel, Progress } from './methods.ts';

const RULES: LzRules = {
  baseDistance: BASE_DISTANCE,
  minDistance: BASE_DISTANCE,
  shortMax: LZ10_MAX,
  maxLength: LZ10_MAX,
  mayStop: true,
};

/** A whole file, which is longer than `bytes` exactly when it holds them raw. */
export function encodeBlz(
  bytes: Uint8Array,
  level: CompressionLevel,
  rawPrefix: number,
  onProgress?: Progress,
): Uint8Array {
  const reversed = bytesOf(bytes).slice(rawPrefix).reverse();
  const tokens = parse(reversed, RULES, level, onProgress);
  const covered = safeCut(tokens);
  const stream = writeTokens(reversed.subarray(0, covered), tokens, RULES).reverse();
  const file = withFooter(bytes.subarray(0, bytes.length - covered), stream, bytes.length);
  return file.length < bytes.length ? file : withFooter(bytes, new Uint8Array(), bytes.length);
}

/**
 * How many bytes the tokens cover at the point where they have saved most. Unpacking in place,
 * the writer starts that far from the reader, so it catches up only at the last token.
 */
function safeCut(tokens: Tokens): number {
  let cut = 0;
  let mostSaved = 0;
  let emitted = 0;
  for (let at = 0, count = 0; at < tokens.length; count++) {
    const length = tokens[at]! >> DISTANCE_BITS;
    emitted += (length === 0 ? 1 : 2) + (count % 8 === 0 ? 1 : 0);
    if (emitted > MAX_SPAN - MAX_SKIP) break;
    at += Math.max(length, 1);
    if (at - emitted > mostSaved) {
      mostSaved = at - emitted;
      cut = at;
    }
  }
  return cut;
}

function withFooter(prefix: Uint8Array, stream: Uint8Array, size: number): Uint8Array {
  const end = prefix.length + stream.length;
  const footerAt = alignUp(end, 4);
  const file = new Uint8Array(footerAt + FOOTER_LENGTH).fill(PADDING, end);
  file.set(prefix);
  file.set(stream, prefix.length);
  const skip = file.length - end;
  const view = viewOf(file);
  view.setUint32(footerAt, (stream.length + skip) | (skip << 24), true);
  view.setInt32(footerAt + 4, size - file.length, true);
  return file;
}
