/** The ETC1 encoder's WebAssembly, in base 64. */
export function etc1Wasm(): string;
