// Packs and unpacks one input: node growth-probe.mjs LIBRARY_URL METHOD zeros|mixed MEGABYTES
const [libraryUrl, method, kind, megabytes] = process.argv.slice(2);
const { compress, decompress } = await import(libraryUrl);

const STRETCH = 20_000;
const PERIODS = [Infinity, 1, 2, 3, 7, 300, 4000];

/** `mixed` is stretches of noise and of repeats with a rare fault, in turn. */
function generate(length) {
  const bytes = Buffer.allocUnsafeSlow(length).fill(0);
  for (let at = 0, state = 1; kind === 'mixed' && at < length; at++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    const period = PERIODS[Math.floor(at / STRETCH) % PERIODS.length];
    const isFresh = at % STRETCH < period || (state >>> 12) % 997 === 0;
    bytes[at] = isFresh ? state >>> 26 : bytes[at - period];
  }
  return bytes;
}

function timed(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, Math.max(1, user + system)];
}

const bytes = generate(megabytes * 1e6);
// So that compiling does not count against the smaller size.
for (let round = 0; round < 3; round++) {
  decompress(compress(bytes.subarray(0, STRETCH * PERIODS.length), { method }), { method });
}

const before = process.memoryUsage.rss();
const [stream, packing] = timed(() => compress(bytes, { method }));
const [unpacked, unpacking] = timed(() => decompress(stream, { method }));
const memory = (process.resourceUsage().maxRSS * 1024 - before) / bytes.length;
if (!bytes.equals(unpacked)) throw new Error(`${method} does not unpack to what was packed.`);
console.log(
  JSON.stringify({ pack: bytes.length / packing, unpack: bytes.length / unpacking, memory }),
);
