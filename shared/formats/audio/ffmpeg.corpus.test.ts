import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { writeBcstm } from './bcstm.ts';
import { encodeSound } from './encode.ts';
import { byFormula, RATE, snr, tones, worstError } from './testing/signals.ts';

function decodeWithFfmpeg(bytes: Uint8Array): Int16Array {
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-ffmpeg-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'sound.bcstm');
  writeFileSync(file, bytes);
  const raw = execFileSync('ffmpeg', ['-v', 'error', '-i', file, '-f', 's16le', '-']);
  return new Int16Array(Uint8Array.from(raw).buffer);
}

it.each([
  ['mono, in part of a block', 1, 5001, undefined],
  ['stereo, in whole blocks', 2, 2 * 14336, undefined],
  ['stereo and looped', 2, 30_011, { start: 1000, end: 30_011 }],
])('ffmpeg decodes an ADPCM stream: %s', (_, count, length, loop) => {
  const channels = [tones([440, 554, 659], length), tones([330, 1500], length)].slice(0, count);
  const sound = encodeSound({ sampleRate: RATE, channels, loop }, 'adpcm');
  const interleaved = decodeWithFfmpeg(writeBcstm(sound));
  expect(interleaved.length).toBe(count * sound.length);
  sound.channels.forEach((channel, index) => {
    const theirs = interleaved.filter((_, at) => at % count === index);
    // ffmpeg leaves out the formula's rounding term.
    expect(worstError(theirs, byFormula(channel, sound.length, { rounding: 0 }))).toBe(0);
    expect(
      snr(
        channels[index],
        Float32Array.from(theirs, (y) => y / 32768),
      ),
    ).toBeGreaterThan(35);
  });
});
