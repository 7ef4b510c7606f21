import { sourcesIn } from './compile.mjs';
import { ETC1_SOURCE, etc1Wasm } from './index.mjs';

const ID = '\0diorama-wasm';

/** Puts the compiled WebAssembly itself in a bundle, in place of the code that compiles it. */
export const inlineWasm = () => ({
  name: 'inline-wasm',
  enforce: 'pre',
  resolveId: { filter: { id: /^#wasm$/ }, handler: () => ID },
  load: {
    filter: { id: new RegExp(`^${ID}$`) },
    handler() {
      for (const file of sourcesIn(ETC1_SOURCE)) this.addWatchFile(file);
      return `export const etc1Wasm = () => '${etc1Wasm()}';`;
    },
  },
});
