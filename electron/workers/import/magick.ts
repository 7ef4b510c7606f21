import { readWasm } from './wasm.ts';

async function start() {
  const magick = await import('@imagemagick/magick-wasm');
  const wasm = await readWasm('@imagemagick/magick-wasm/magick.wasm');
  await magick.initializeImageMagick(new Uint8Array(wasm));
  return magick;
}

let loading: ReturnType<typeof start> | undefined;

/** ImageMagick is 15 MB of WebAssembly, so it is kept for what the small codecs cannot do. */
export const loadMagick = () => (loading ??= start());
