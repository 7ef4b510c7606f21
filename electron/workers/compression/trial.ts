import { compress, type CompressOptions } from '#shared/formats/compression/compress.ts';
import { decompress } from '#shared/formats/compression/decompress.ts';

const MOST_RUNS = 20;
const PATIENCE_MILLISECONDS = 100;

/** Packs, then times unpacking. The quickest run counts, since the first ones warm the code up. */
export function tryMethod(bytes: Uint8Array, options: CompressOptions) {
  const stream = compress(bytes, options);
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  let decodeMilliseconds = Infinity;
  for (let run = 0; run < MOST_RUNS && (run < 2 || performance.now() < deadline); run++) {
    const start = performance.now();
    decompress(stream, { method: options.method, maxSize: bytes.length });
    decodeMilliseconds = Math.min(decodeMilliseconds, performance.now() - start);
  }
  return { stream, decodeMilliseconds };
}
