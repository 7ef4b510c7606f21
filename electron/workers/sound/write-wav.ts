import type { SampleDepth } from '#shared/contract/sound.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import { alignUp, joined, viewOf } from '#shared/formats/bytes.ts';
import { WAV_TAGS } from './wav.ts';

/** What follows the tag in an extensible format's GUID. */
const GUID_TAIL = [0x00100000, 0xaa000080, 0x719b3800];
const MIDDLE_C = 60;

const ascii = (text: string) => new TextEncoder().encode(text);
const halves = (low: number, high: number) => low + high * 0x10000;

function words(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  values.forEach((value, index) => {
    viewOf(bytes).setUint32(index * 4, value, true);
  });
  return bytes;
}

function chunk(id: string, ...parts: Uint8Array[]): Uint8Array[] {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  return [ascii(id), words(size), ...parts, new Uint8Array(alignUp(size, 2) - size)];
}

/** A WAV of integers, or of floats at a depth of 32. Its loop goes in a `smpl` chunk. */
export function writeWav(samples: Samples, depth: SampleDepth): Uint8Array {
  const { sampleRate, channels, loop, speakers } = samples;
  const tag = depth === 32 ? WAV_TAGS.float : WAV_TAGS.pcm;
  const stride = (channels.length * depth) / 8;
  const isExtensible = channels.length > 2;
  const format = words(
    halves(isExtensible ? WAV_TAGS.extensible : tag, channels.length),
    sampleRate,
    sampleRate * stride,
    halves(stride, depth),
    ...(isExtensible ? [halves(22, depth), speakers ?? 0, tag, ...GUID_TAIL] : []),
  );
  const period = Math.round(1e9 / sampleRate);
  const sampler = loop
    ? chunk(
        'smpl',
        words(0, 0, period, MIDDLE_C, 0, 0, 0, 1, 0),
        words(0, 0, loop.start, loop.end - 1, 0, 0),
      )
    : [];
  const data = chunk('data', interleaved(channels, depth));
  return joined(chunk('RIFF', ascii('WAVE'), ...chunk('fmt ', format), ...data, ...sampler));
}

function interleaved(channels: Samples['channels'], depth: SampleDepth): Uint8Array {
  const size = depth / 8;
  const stride = size * channels.length;
  const bytes = new Uint8Array(channels[0]!.length * stride);
  const view = viewOf(bytes);
  const scale = 2 ** (depth - 1);
  const zero = depth === 8 ? scale : 0;
  channels.forEach((channel, index) => {
    channel.forEach((sample, position) => {
      const at = position * stride + index * size;
      if (depth === 32) return view.setFloat32(at, sample, true);
      const value = Math.max(-scale, Math.min(Math.round(sample * scale), scale - 1)) + zero;
      for (let byte = 0; byte < size; byte++) bytes[at + byte] = value >> (8 * byte);
    });
  });
  return bytes;
}
