import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../services/testing/folder.ts';
import { decodeSoundFile } from './decode.ts';
import { cat } from './testing/files.ts';

const decode = (bytes: Uint8Array) => decodeSoundFile(bytes, () => {});
const LENGTH = 24_000;
const LOOP = '-metadata LOOPSTART=1000 -metadata LOOPLENGTH=9000 -page_duration 40000';

/** Output options by file name. The source is 5.1 at 48 kHz, with a tone for each speaker. */
const LOSSLESS = {
  'u8.wav': '-ac 1 -c:a pcm_u8',
  's24.wav': '-c:a pcm_s24le',
  'f64.wav': '-ac 2 -c:a pcm_f64le -rf64 always',
  'alaw.wav': '-ac 1 -c:a pcm_alaw',
  'mulaw.wav': '-ac 1 -c:a pcm_mulaw',
  's16.flac': `-ac 2 -sample_fmt s16 -frame_size 1024 ${LOOP}`,
  's24.flac': '-sample_fmt s32',
  'flac.oga': `-ac 2 -c:a flac ${LOOP}`,
};
const LOSSY = {
  'vorbis.ogg': `-ac 2 -c:a libvorbis ${LOOP}`,
  'surround.ogg': '-c:a libvorbis',
  'mono.opus': `-ac 1 -c:a libopus ${LOOP}`,
  'surround.opus': '-c:a libopus',
  'stereo.mp3': '-ac 2 -metadata title=Tones',
  'mono.mp3': '-ac 1 -ar 22050 -q:a 4',
  'layer2.mp2': '-ac 2',
};
const OUTPUTS = Object.entries({ ...LOSSLESS, ...LOSSY });
const files = new Map<string, { bytes: Buffer; expected: Float32Array }>();

/** Two runs of ffmpeg make every file, and decode them again. */
function makeFiles(): void {
  const folder = new Folder();
  const ffmpeg = (...parts: string[]) =>
    execFileSync('ffmpeg', `-v error ${parts.join(' ')}`.split(' '), { cwd: folder.root });
  const tones = [2000, 3000, 4000, 300, 5000, 6000].map((speed) => `0.3*sin(${speed}*t)`);
  ffmpeg(
    `-f lavfi -i aevalsrc=${tones.join('|')}:c=5.1:s=48000:d=0.5`,
    ...OUTPUTS.map(([name, options]) => `${options} ${name}`),
  );
  ffmpeg(
    ...OUTPUTS.map(([name]) => `-i ${name}`),
    ...OUTPUTS.map(([name], index) => `-map ${index} -f f32le ${name}.raw`),
  );
  for (const [name] of OUTPUTS) {
    const expected = new Float32Array(Uint8Array.from(folder.read(`${name}.raw`)).buffer);
    files.set(name, { bytes: folder.read(name), expected });
  }
}

function fileOf(name: string) {
  if (files.size === 0) makeFiles();
  return files.get(name)!;
}

function largestError(channels: readonly Float32Array[], interleaved: Float32Array, from = 0) {
  let largest = 0;
  for (const [index, channel] of channels.entries()) {
    const length = Math.min(channel.length, interleaved.length / channels.length);
    for (let at = from; at < length; at++) {
      const error = channel[at]! - interleaved[at * channels.length + index]!;
      largest = Math.max(largest, Math.abs(error));
    }
  }
  return largest;
}

describe("ffmpeg's files", () => {
  it.each(OUTPUTS)('%s decodes as ffmpeg decodes it', async (name, options) => {
    const { bytes, expected } = fileOf(name);
    const { channels, sampleRate, loop, warnings } = await decode(bytes);
    // Layer II cannot state its padding.
    const length = name.endsWith('mp2') ? expected.length / 2 : (LENGTH * sampleRate) / 48_000;
    expect(channels[0]).toHaveLength(length);
    expect(largestError(channels, expected)).toBeLessThanOrEqual(name in LOSSY ? 1e-3 : 0);
    expect(loop).toEqual(options.includes(LOOP) ? { start: 1000, end: 10_000 } : undefined);
    expect(warnings).toEqual([]);
  });

  const COMPRESSED = ['s16.flac', 'flac.oga', 'vorbis.ogg', 'mono.opus', 'stereo.mp3'];

  it.each(COMPRESSED)('%s plays with a warning when its end is cut', async (name) => {
    const { bytes, expected } = fileOf(name);
    const { channels, warnings } = await decode(bytes.subarray(0, -500));
    expect(warnings).toEqual([expect.stringMatching(/^it is cut short/)]);
    expect(channels[0]!.length).toBeGreaterThan(LENGTH / 2);
    expect(largestError(channels, expected)).toBeLessThan(1e-3);
    await expect(decode(bytes.subarray(0, 70))).rejects.toThrow(/cut short|no whole/);
  });

  it.each(COMPRESSED)('%s keeps time over damage', async (name) => {
    const { bytes, expected } = fileOf(name);
    const at = bytes.length - (name === 'vorbis.ogg' ? 900 : bytes.length >> 1);
    const { channels, warnings } = await decode(cat(bytes).fill(0x55, at, at + 400));
    expect(warnings).toEqual([expect.stringMatching(/^it is damaged/)]);
    expect(channels[0]).toHaveLength(LENGTH);
    expect(largestError(channels, expected, LENGTH - 500)).toBeLessThan(0.05);
  });

  it('joins a chain of Ogg streams', async () => {
    const { bytes } = fileOf('vorbis.ogg');
    expect((await decode(cat(bytes, bytes))).channels[0]).toHaveLength(2 * LENGTH);
  });
});
