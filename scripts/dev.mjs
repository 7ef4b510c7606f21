// Opens the studio, and restarts it after each rebuild. Arguments go to `diorama studio`.
// What runs is the real build behind the real guards. An open browser window finds the new host
// at the old address, learns that its session has gone, and reloads.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ensureDependencies } from './lib/install.mjs';
import { fromRoot, manifest } from './lib/project.mjs';

ensureDependencies();
const { build } = await import('vite');
const { BUNDLES } = await import('./lib/bundles.mjs');

/** The browser host's URL, once it has printed one. */
let address;
let studio;
let turn = Promise.resolve();

function start() {
  const again = address ? ['--no-open', '--port', address.port] : [];
  const args = [fromRoot(manifest.bin.diorama), 'studio', ...process.argv.slice(2), ...again];
  const child = spawn(process.execPath, args, {
    cwd: process.env.INIT_CWD,
    env: { ...process.env, DIORAMA_DEV_TOKEN: address?.searchParams.get('token') },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => {
    console.log(line);
    if (URL.canParse(line)) address = new URL(line);
  });
  // Closing the studio ends the session. A crash waits for the fix.
  child.on('exit', (status) => status === 0 && !child.killed && process.exit());
  studio = child;
}

async function stop() {
  if (studio?.kill()) await once(studio, 'exit');
}

const configs = [...BUNDLES.node, ...BUNDLES.renderer];
/** The bundles that are being built, or whose last build failed. */
const unready = new Set(configs);

for (const config of configs) {
  const watcher = await build({ ...config, build: { ...config.build, minify: false, watch: {} } });
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_START') unready.add(config);
    if (code !== 'BUNDLE_END') return;
    unready.delete(config);
    if (unready.size === 0) turn = turn.then(stop).then(start);
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => turn.then(stop).then(() => process.exit()));
}
