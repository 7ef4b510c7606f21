// Times lz11 and its peers: node speed-probe.mjs LIBRARY_URL SCRATCH_FOLDER FILE...
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { median } from '../figures.mjs';
import { cpuSeconds } from '../measure.mjs';
import { PEERS, peerSeconds } from './peers.mjs';

const [libraryUrl, folder, ...files] = process.argv.slice(2);
const { compress, decompress } = await import(libraryUrl);

const ROUNDS = 3;
const LEVELS = Object.keys(PEERS);

/** The output's bytes and the CPU seconds of each side. Every encoder goes from file to file. */
function measure(file) {
  const bytes = readFileSync(file);
  const output = path.join(folder, 'packed');
  const sizes = {};
  const rounds = {};
  const record = (side, seconds) => {
    const stream = readFileSync(output);
    if (Buffer.compare(decompress(stream), bytes) !== 0) {
      throw new Error(`${file}, packed by ${side}, does not unpack to what was packed.`);
    }
    sizes[side] = stream.length;
    (rounds[side] ??= []).push(seconds);
    rmSync(output);
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const level of LEVELS) {
      const pack = () =>
        writeFileSync(output, compress(readFileSync(file), { method: 'lz11', level }));
      record(level, cpuSeconds({ pack }, 1).pack);
      const peer = PEERS[level];
      if (peer.program) record(peer.name, peerSeconds(peer, file, output));
    }
  }
  const stream = compress(bytes, { method: 'lz11' });
  const seconds = cpuSeconds({ unpack: () => decompress(stream) });
  for (const [side, each] of Object.entries(rounds)) seconds[side] = median(each);
  return { name: path.basename(file), length: bytes.length, sizes, seconds };
}

/** So that compiling does not count against the first file. */
function warmUp() {
  const contents = files.map((file) => readFileSync(file));
  for (const level of LEVELS) {
    const streams = contents.map((bytes) => compress(bytes, { method: 'lz11', level }));
    cpuSeconds({ unpack: () => streams.forEach((stream) => decompress(stream)) }, 2);
  }
}

try {
  warmUp();
  console.log(JSON.stringify(files.map(measure)));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
