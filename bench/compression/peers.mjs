import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

/** A program is run again until it has taken this long, since the shell counts in milliseconds. */
const ROUND_SECONDS = 0.04;
const START_UP_RUNS = 30;
const REPEAT = 'for ((run = 0; run < $0; run++)); do "$@" >/dev/null || exit; done; times';

export const peer = (name, variable, command) => ({
  name,
  variable,
  command,
  program: process.env[variable] || undefined,
});

/** The tool that each of our levels is measured against. */
export const PEERS = {
  best: peer('gbalzss', 'DIORAMA_GBALZSS', (from, to) => ['--lz11', '--vram', 'e', from, to]),
  fast: peer('3dstool', 'DIORAMA_3DSTOOL', (from, to) => [
    ...['-z', '-f', from],
    ...['--compress-type', 'lzex', '--compress-out', to],
  ]),
};

const startUps = new Map();

/** The CPU seconds that a peer takes to pack `input`, less what it takes for a single byte. */
export function peerSeconds(peer, input, output) {
  if (!startUps.has(peer)) {
    const tiny = `${output}.tiny`;
    writeFileSync(tiny, 'a');
    startUps.set(peer, secondsOfRun(peer, tiny, output, START_UP_RUNS));
  }
  const once = secondsOfRun(peer, input, output, 1);
  const runs = Math.ceil(ROUND_SECONDS / Math.max(once, 0.001));
  const whole = runs > 1 ? secondsOfRun(peer, input, output, runs) : once;
  return Math.max(whole - startUps.get(peer), 1e-6);
}

/** Node cannot tell a child's CPU time. The last line of bash's `times` does. */
export function secondsOfRun({ variable, program, command }, input, output, runs) {
  const { error, status, stdout, stderr } = spawnSync(
    'bash',
    ['-c', REPEAT, String(runs), program, ...command(input, output)],
    { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } },
  );
  if (error) throw new Error(`Timing a peer needs bash: ${error.message}`);
  if (status !== 0) throw new Error(`${program} (${variable}) failed. ${stderr.trim()}`);
  const [user, system] = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds]) => minutes * 60 + Number(seconds));
  return (user + system) / runs;
}
