function chunk(tag, ...parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(tag), words(body.length), body]);
}

function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, at) => bytes.writeUInt32LE(value, 4 * at));
  return bytes;
}

/** A mono, 16-bit WAV file whose sampler chunk loops all of it. */
export function writeLoop({ rate, signal }) {
  const samples = Buffer.alloc(2 * signal.length);
  signal.forEach((value, at) => samples.writeInt16LE(Math.round(value * 32_767), 2 * at));
  const [monoPcm, twoBytesOf16Bits, middleC] = [0x1_0001, 0x10_0002, 60];
  const sampler = words(0, 0, Math.round(1e9 / rate), middleC, 0, 0, 0, 1, 0);
  const loop = words(0, 0, 0, signal.length - 1, 0, 0);
  return chunk(
    'RIFF',
    Buffer.from('WAVE'),
    chunk('fmt ', words(monoPcm, rate, 2 * rate, twoBytesOf16Bits)),
    chunk('smpl', sampler, loop),
    chunk('data', samples),
  );
}
