import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { peer, secondsOfRun } from './compression/peers.mjs';
import { rounded } from './figures.mjs';
import { cpuSeconds, importLibrary } from './measure.mjs';

const PEER = peer('gc-dspadpcm-encode', 'DIORAMA_DSPADPCM', (from, to) => [from, to]);
const RATE = 44100;
const TARGET = 20;
const MIXES = [
  [440],
  [15000],
  [440, 554, 659],
  [110, 220, 330, 440, 550, 660, 770, 880],
  [220, 880, 3520],
  [440, 1320, 5000],
  [100, 1000, 10000],
  [300, 4700, 11000, 15000],
];

function tones(hertz, seconds) {
  const sum = (time) => hertz.reduce((x, f, k) => x + Math.sin(2 * Math.PI * f * time + k), 0);
  const sample = (_, i) => Math.round((30000 * sum(i / RATE)) / hertz.length) / 32768;
  return Float32Array.from({ length: seconds * RATE }, sample);
}

function snr(channels, copies) {
  let [signal, noise] = [0, 0];
  channels.forEach((channel, index) =>
    channel.forEach((x, i) => {
      signal += x * x;
      noise += (x - copies[index][i]) ** 2;
    }),
  );
  return rounded(10 * Math.log10(signal / noise));
}

function monoWav(channel) {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  const fields = {
    4: 36 + 2 * channel.length,
    16: 16,
    20: 0x1_0001,
    24: RATE,
    28: 2 * RATE,
    32: 0x10_0002,
    40: 2 * channel.length,
  };
  for (const [at, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, Buffer.from(Int16Array.from(channel, (x) => x * 32768).buffer)]);
}

/** The peer takes one channel at a time, and writes a big-endian header of 0x60 bytes. */
function encodeWithPeer(channel) {
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
  try {
    const [input, output] = ['in.wav', 'out.dsp'].map((name) => path.join(folder, name));
    writeFileSync(input, monoWav(channel));
    const seconds = secondsOfRun(PEER, input, output, 1);
    const file = readFileSync(output);
    const coefficients = Int16Array.from({ length: 16 }, (_, i) => file.readInt16BE(0x1c + 2 * i));
    const start = { header: file[0x60], previous: 0, beforeThat: 0 };
    return { seconds, bytes: file.subarray(0x60), adpcm: { coefficients, start, loop: start } };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function run(files) {
  if (files.length > 0) throw new Error('This benchmark makes its own sounds, and takes no file.');
  const { decodeSound, encodeSound, writeBcstm } = await importLibrary('formats');
  const encode = (channels) => encodeSound({ sampleRate: RATE, channels }, 'adpcm');

  function compare(channels) {
    const ours = encode(channels);
    const decibels = { Diorama: snr(channels, decodeSound(ours).channels) };
    if (!PEER.program) return { decibels };
    const theirs = channels.map(encodeWithPeer);
    decibels[PEER.name] = snr(channels, decodeSound({ ...ours, channels: theirs }).channels);
    return { decibels, peerSeconds: theirs.reduce((sum, { seconds }) => sum + seconds, 0) };
  }

  const minute = [tones([220, 880, 3520], 60), tones([330, 990, 2500], 60)];
  const { decibels, peerSeconds } = compare(minute);
  const seconds = cpuSeconds({ Diorama: () => writeBcstm(encode(minute)) }, 3);
  if (PEER.program) seconds[PEER.name] = peerSeconds;
  const row = (side) => ({
    'CPU s': rounded(seconds[side]),
    'times real time': rounded(60 / seconds[side]),
    'SNR, dB': decibels[side],
  });
  return {
    title: `A minute of stereo at ${RATE} Hz, to DSP-ADPCM`,
    rows: Object.fromEntries(Object.keys(seconds).map((side) => [side, row(side)])),
    details: {
      'SNR in dB of two seconds of equal tones': Object.fromEntries(
        MIXES.map((hertz) => [`${hertz.join(', ')} Hz`, compare([tones(hertz, 2)]).decibels]),
      ),
    },
    notes: [
      `The target is ${TARGET} times real time.`,
      ...(PEER.program
        ? []
        : [`The peer is real time: set ${PEER.variable} to the path of ${PEER.name}.`]),
    ],
    unit: 'times real time',
    ours: 60 / seconds.Diorama,
    peer: PEER.program ? 60 / peerSeconds : 1,
  };
}
