import { etc1Wasm } from '#wasm';
import { STEPS } from './block.ts';

/** What assembly/index.ts exports. Pointers are offsets into `memory`. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  setSteps(table: number, small: number, large: number): void;
  freeMemory(): number;
  startPicture(isBest: boolean): void;
  encodeTiles(rgba: number, alphas: number, width: number, texels: number): void;
}

/** Node has it too, but TypeScript declares it only with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

const PAGE_BYTES = 65536;

let kernel: Kernel | undefined;

function start(): Kernel {
  const bytes = Uint8Array.from(atob(etc1Wasm()), (character) => character.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  for (let table = 0; table < STEPS.length / 2; table++) {
    exports.setSteps(table, STEPS[table * 2]!, STEPS[table * 2 + 1]!);
  }
  return exports;
}

/** This thread's kernel, with at least `bytes` of free memory. */
export function kernelWith(bytes: number): Kernel {
  kernel ??= start();
  const lacking = kernel.freeMemory() + bytes - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return kernel;
}
