// Runs before any package is installed, so it imports none at the top.
import { chmodSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fromRoot, readJson } from './project.mjs';
import { run, runNpm, runTool } from './run.mjs';

const DOWNLOAD_LIMIT_MS = 180_000;
const FFMPEG = { name: '@ffmpeg-installer/ffmpeg', version: '1.1.0' };

/** Whether `folder` lacks a package that its lock file names, or has another version of one. */
export function hasStaleDependencies(folder) {
  const { packages } = readJson(`${folder}/package-lock.json`);
  return Object.entries(packages).some(([place, { version, optional }]) => {
    if (place === '') return false;
    const installed = `${folder}/${place}/package.json`;
    // Optional packages are mostly binaries for other systems.
    return existsSync(installed) ? readJson(installed).version !== version : !optional;
  });
}

export function ensureDependencies() {
  if (!hasStaleDependencies(fromRoot())) return;
  console.error('Installing dependencies…');
  // No dependency needs its install script, and our own would build before the caller does.
  runNpm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

function installWithApt(packages, advice) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) throw new Error(advice);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

export async function ensureChromium() {
  const { findChromium } = await import('./chromium.mjs');
  if (findChromium()) return;
  console.error('Installing Chromium…');
  try {
    runTool('@playwright/test', 'playwright', ['install', '--no-shell', 'chromium'], {
      timeout: DOWNLOAD_LIMIT_MS,
    });
    // The download brings none of the system libraries that it needs.
    if (process.platform === 'linux') run(findChromium(), ['--version']);
  } catch {
    installWithApt(['chromium'], 'The tests need Chromium or Chrome. Install one, on PATH.');
  }
}

async function ensureCommand(command, packages) {
  const { default: which } = await import('which');
  if (which.sync(command, { nothrow: true })) return;
  installWithApt(packages, `The corpus tests need ${command}. Install it, on PATH.`);
}

export const ensureGcc = () => ensureCommand('g++', ['gcc', 'g++', 'libc6-dev']);
export const ensureMake = () => ensureCommand('make', ['make']);

/** Other systems' copies may be other versions, so the tests that need it name Debian's file. */
export function ensureDejaVu() {
  if (existsSync('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf')) return;
  installWithApt(['fonts-dejavu-core'], "The corpus tests need Debian's fonts-dejavu-core.");
}

export const ensureExifTool = () => ensureCommand('exiftool', ['libimage-exiftool-perl']);

/** Debian's needs some hundreds of packages, so a static one goes in a cache, and on `PATH`. */
export async function ensureFfmpeg() {
  const { default: which } = await import('which');
  if (which.sync('ffmpeg', { nothrow: true })) return;
  const folder = fromRoot('node_modules/.cache/diorama-ffmpeg');
  try {
    if (!existsSync(path.join(folder, 'node_modules', FFMPEG.name))) {
      const quiet = ['--no-save', '--ignore-scripts', '--no-audit', '--no-fund'];
      runNpm(['install', '--prefix', folder, ...quiet, `${FFMPEG.name}@${FFMPEG.version}`]);
    }
    const program = createRequire(`${folder}/`)(FFMPEG.name).path;
    chmodSync(program, 0o755);
    process.env.PATH += path.delimiter + path.dirname(program);
  } catch {
    installWithApt(['ffmpeg'], 'The corpus tests need ffmpeg. Install it, on PATH.');
  }
}
