// Prints the CPU seconds of a warm fast encode: node warm-probe.mjs LIBRARY_URL PICTURE.png
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { cpuSeconds } from '../measure.mjs';

const [library, file] = process.argv.slice(2);
const { encodeTexture } = await import(library);
const { width, height, data: rgba } = PNG.sync.read(readFileSync(file));
const encode = () => encodeTexture('bench', 'etc1', [{ width, height, rgba }], { quality: 'fast' });
encode();
console.log(cpuSeconds({ encode }).encode);
