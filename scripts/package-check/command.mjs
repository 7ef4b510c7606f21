import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { PNG } from 'pngjs';
import { fromRoot } from '../lib/project.mjs';
import { run } from '../lib/run.mjs';
import { MODEL_FACTS, wasmModel } from './model.mjs';

const LIMIT_MS = 120_000;
const WEB_FONT = fromRoot(
  'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);
/** Of an MP3 at 48 kHz and 32 kbit/s. */
const SILENT_FRAME = Buffer.from('fffb14c0'.padEnd(2 * 96, '0'), 'hex');

/** Puts one copy of `diorama` through its work in `folder`, where it leaves scene.dpak. */
export async function checkCommand([program, ...leading], folder) {
  const options = {
    cwd: folder,
    env: { ...process.env, DIORAMA_HOME: path.join(folder, 'home') },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: LIMIT_MS,
  };
  const diorama = (...args) => run(program, [...leading, ...args], options);

  writeFileSync(path.join(folder, 'model.glb'), await wasmModel());
  diorama('import', 'model.glb', '-o', 'project/scene.diorama');
  diorama('export', 'project/scene.diorama', '-o', 'scene.dpak');
  const { triangles, textures, warnings } = JSON.parse(diorama('inspect', 'scene.dpak', '--json'));
  const textureWidths = textures.map(({ width }) => width);
  assert.deepEqual({ triangles, textureWidths, warnings }, MODEL_FACTS);
  console.log('It imports and exports a Draco model with a PNG and a JPEG.');

  writeFileSync(path.join(folder, 'eye.png'), PNG.sync.write(new PNG({ width: 16, height: 16 })));
  diorama('photo', 'eye.png', 'eye.png', '-o', 'photo.mpo');
  diorama('photo', 'photo.mpo', '-o', 'right.png', '--eye', 'right');
  console.log('It writes and splits a 3D photo.');

  diorama('font', WEB_FONT, '-o', 'text.bcfnt', '--size', '16', '--text', 'Diorama');
  assert.equal(readFileSync(path.join(folder, 'text.bcfnt'), 'latin1').slice(0, 4), 'CFNT');
  console.log('It draws a WOFF2 font.');

  writeFileSync(path.join(folder, 'quiet.mp3'), Buffer.concat([SILENT_FRAME, SILENT_FRAME]));
  diorama('sound', 'quiet.mp3', '-o', 'quiet.bcstm', '--encoding', 'adpcm');
  assert.equal(JSON.parse(diorama('inspect', 'quiet.bcstm', '--json')).samples, 2 * 1152);
  console.log('It converts an MP3.');

  const studio = spawn(program, [...leading, '--no-open'], options);
  const ended = once(studio, 'exit');
  try {
    const { value: url } = await createInterface(studio.stdout)[Symbol.asyncIterator]().next();
    assert.ok(url, 'The studio printed no URL.');
    await checkPage(url);
  } finally {
    studio.kill();
    await ended;
  }
  console.log("It serves the studio's page.");
}

async function checkPage(url) {
  const text = async (address) => {
    const response = await fetch(address);
    assert.equal(response.status, 200, `${address} is not served.`);
    return response.text();
  };
  const page = await text(url);
  const [base, ...files] = [...page.matchAll(/(?:src|href)="([^":]+)"/g)].map((match) => match[1]);
  assert.ok(
    files.some((file) => file.endsWith('.js')),
    'The page has no script.',
  );
  for (const file of files) await text(new URL(file, new URL(base, url)));
}
