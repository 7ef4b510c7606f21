import { joined } from '../bytes.ts';
import { parseLazily } from './far-parse-fast.ts';
import type { FarTokens } from './far-tokens.ts';
import type { LrcContext } from './lrc-model.ts';
import { writeBestTokens } from './lrc-parse-best.ts';
import { LRC_LIMITS, LrcWriter } from './lrc-writer.ts';
import type { EncoderSettings } from './methods.ts';

/** For noise, for text and 8-bit pixels, and for units of two, three and four bytes. */
const CONTEXTS: readonly LrcContext[] = [
  { positionBits: 0, byteBits: 0, back: 1 },
  { positionBits: 0, byteBits: 4, back: 1 },
  { positionBits: 0, byteBits: 8, back: 1 },
  { positionBits: 1, byteBits: 5, back: 2 },
  { positionBits: 0, byteBits: 5, back: 3 },
  { positionBits: 2, byteBits: 0, back: 1 },
  { positionBits: 2, byteBits: 4, back: 4 },
];
const SAMPLE_PIECES = 8;
/** Pieces keep their alignment, which the contexts rely on. */
const PIECE_ALIGNMENT = 12;
const MIN_PIECE = { best: 2040, fast: 504 };
const MAX_PIECE = 16_380;

export function encodeLrc(bytes: Uint8Array, { level, onProgress }: EncoderSettings): Uint8Array {
  if (bytes.length === 0) return new Uint8Array();
  const sample = sampleOf(bytes, MIN_PIECE[level]);
  const tokens = parseLazily(sample, LRC_LIMITS);
  const trial = CONTEXTS.map((context) => ({
    context,
    body: write(sample, tokens, context),
  })).reduce((best, next) => (next.body.length < best.body.length ? next : best));
  const isWhole = sample === bytes;
  if (level === 'fast') {
    return isWhole ? trial.body : write(bytes, parseLazily(bytes, LRC_LIMITS), trial.context);
  }

  const writer = new LrcWriter(bytes, trial.context);
  writeBestTokens(bytes, writer, onProgress);
  const body = writer.finish();
  // Prices are rough until the model has learnt, so on short input the lazy parse can win.
  return isWhole && trial.body.length < body.length ? trial.body : body;
}

function write(bytes: Uint8Array, tokens: FarTokens, context: LrcContext): Uint8Array {
  const writer = new LrcWriter(bytes, context);
  writer.write(tokens);
  return writer.finish();
}

/** Pieces from all over the input, to try the contexts on. Short input is its own sample. */
function sampleOf(bytes: Uint8Array, minPiece: number): Uint8Array {
  const aligned = (length: number) => length - (length % PIECE_ALIGNMENT);
  const stride = aligned(Math.floor(bytes.length / SAMPLE_PIECES));
  if (stride <= minPiece + PIECE_ALIGNMENT) return bytes;
  const piece = Math.max(minPiece, Math.min(aligned(stride >> 5), MAX_PIECE));
  return joined(
    Array.from({ length: SAMPLE_PIECES }, (_, at) =>
      bytes.subarray(at * stride, at * stride + piece),
    ),
  );
}
