import { readFileSync } from 'node:fs';
import path from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { cpuSeconds, importLibrary } from './measure.mjs';
import { samplePictures } from './pictures.mjs';

/** A yardstick, not the same format: native DEFLATE at its best level, with LZ11's window. */
const deflate = (bytes) => deflateRawSync(bytes, { level: 9, windowBits: 12 });

export async function run(files) {
  const { compress, decompress, encodeTexture } = await importLibrary('formats');
  const lz11 = (bytes) => compress(bytes, { method: 'lz11' });
  const inputs =
    files.length > 0
      ? files.map((file) => [path.basename(file), readFileSync(file)])
      : samplePictures().map(([name, each]) => [name, encodeTexture(name, 'rgba8', [each]).texels]);

  const rows = {};
  const total = { megabytes: 0, ours: 0, peer: 0 };
  for (const [name, bytes] of inputs) {
    const [ours, peer] = [lz11(bytes), deflate(bytes)];
    if (Buffer.compare(decompress(ours), bytes) !== 0) {
      throw new Error(`${name} does not unpack to what was packed.`);
    }
    const seconds = cpuSeconds({
      pack: () => lz11(bytes),
      deflate: () => deflate(bytes),
      unpack: () => decompress(ours),
      inflate: () => inflateRawSync(peer),
    });
    const megabytes = bytes.length / 1e6;
    const speed = (job) => Number((megabytes / seconds[job]).toPrecision(3));
    rows[name] = {
      bytes: bytes.length,
      'LZ11 bytes': ours.length,
      'zlib bytes': peer.length,
      'LZ11 pack': speed('pack'),
      'zlib pack': speed('deflate'),
      'LZ11 unpack': speed('unpack'),
      'zlib unpack': speed('inflate'),
    };
    total.megabytes += megabytes;
    total.ours += seconds.pack;
    total.peer += seconds.deflate;
  }

  return {
    title: "Optimal LZ11 beside Node's zlib (level 9, 4 KiB window), in MB a CPU second",
    rows,
    unit: 'MB/s packing',
    ours: total.megabytes / total.ours,
    peer: total.megabytes / total.peer,
  };
}
