import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '#shared/formats/errors.ts';
import { wrongTypeError } from '../import/identify.ts';
import { decodeSoundFile } from './decode.ts';
import {
  cat,
  chunk,
  flac,
  FLAC_BLOCK,
  fmt,
  id3,
  mp3,
  riff,
  smpl,
  tone,
  u16,
  u32,
  wav,
} from './testing/files.ts';

const decode = (bytes: Uint8Array) => decodeSoundFile(bytes, () => {});
const integers = async (bytes: Uint8Array) =>
  Array.from((await decode(bytes)).channels[0]!, (sample) => sample * 32768);
const floats = (...values: number[]) => Buffer.from(Float32Array.from(values).buffer);
const data = chunk('data', u16(1, 2, 3));

describe('a WAV', () => {
  it.each([
    ['8 bits', { bits: 8 }, [0, 128, 192], [-32768, 0, 16384]],
    ['12 bits', { bits: 12 }, u16(0xfff0), [-16]],
    ['24 bits', { bits: 24 }, [128, 0, 0, 0, 0, 128], [0.5, -32768]],
    ['32 bits', { bits: 32 }, u32(0xffff0000), [-1]],
    ['floats', { tag: 3, bits: 32, mask: 4 }, floats(-0.5, 2), [-16384, 65536]],
    ['doubles', { tag: 3, bits: 64 }, new Uint8Array(Float64Array.of(0.25).buffer), [8192]],
    ['A-law', { tag: 6, bits: 8 }, [0xd5, 0x55, 0xaa], [8, -8, 32256]],
    ['µ-law', { tag: 7, bits: 8 }, [0xff, 0x00, 0x80], [0, -32124, 32124]],
  ])('of %s', async (_, format, body, expected) => {
    expect(await integers(riff(fmt(format), chunk('data', cat(body))))).toEqual(expected);
  });

  it.each([
    ['an odd chunk', riff(chunk('note', cat('abc')), fmt(), data)],
    ['an odd chunk with no padding', riff(cat('note', u32(3), 'abc'), fmt(), data)],
    ['its format last', riff(data, fmt())],
    ['a size of all ones', riff(fmt(), chunk('data', u16(1, 2, 3), 0xffffffff))],
    ['a size of zero', riff(fmt(), chunk('data', u16(1, 2, 3), 0))],
    ['a tag before and junk after', cat(id3('x'), riff(fmt(), data), 'junk at the end')],
  ])('with %s', async (_, bytes) => {
    expect(await integers(bytes)).toEqual([1, 2, 3]);
    expect((await decode(bytes)).warnings).toEqual([]);
  });

  it.each([
    [smpl(2, 7), { start: 2, end: 8 }, ''],
    [smpl(2, 10), { start: 2, end: 10 }, ''],
    [smpl(2, 99), { start: 2, end: 10 }, 'its loop ends at 100, and was cut to its 10 samples'],
    [smpl(2, 7, 1), { start: 2, end: 8 }, 'its loop will play forwards only'],
    [
      smpl(7, 2),
      undefined,
      'its loop, from 7 to 3, holds none of its 10 samples, so it does not loop',
    ],
  ])('loops through the last sample that it names (%#)', async (sampler, loop, warning) => {
    const sound = await decode(wav(tone(10), sampler));
    expect([sound.loop, sound.warnings.join()]).toEqual([loop, warning]);
  });

  it('is silenced where it is not a number', async () => {
    const bytes = riff(fmt({ tag: 3, bits: 32 }), chunk('data', floats(1, NaN, 1, -Infinity, 1)));
    expect(await decode(bytes)).toMatchObject({
      channels: [Float32Array.of(1, 0, 1, 0, 1)],
      warnings: ['2 of its 5 samples are infinite or not numbers, and were silenced'],
    });
  });

  it('plays what is left, if that is most of it', async () => {
    const { channels, warnings } = await decode(wav(tone(800)).subarray(0, -159));
    expect(channels[0]).toHaveLength(720);
    expect(warnings).toEqual(['it is cut short: 0.01 s of its 0.1 s is missing']);
  });
});

describe('a FLAC', () => {
  const blocks = [1, -32768, 32767, 4].map((value) => Array<number>(FLAC_BLOCK).fill(value));

  it('is exact, between ID3 tags', async () => {
    const bytes = cat(id3('x'), flac(blocks), 'TAG'.padEnd(128));
    expect(await integers(bytes)).toEqual(blocks.flat());
  });

  it.each([
    [['LOOPSTART=8', 'LOOPLENGTH=16'], { start: 8, end: 24 }],
    [['Loop_Start=8', 'loopend=40'], { start: 8, end: 40 }],
    [['LOOPSTART=0:00.002'], { start: 16, end: 64 }],
    [['LOOPSTART=soon'], undefined],
  ])('loops as %j says', async (texts, loop) => {
    expect((await decode(flac(blocks, texts))).loop).toEqual(loop);
  });

  it.each([8, 24, 32])('scales %i bits', async (bits) => {
    const levels = Array.from({ length: FLAC_BLOCK }, (_, at) => at / 8 - 1);
    const bytes = flac([levels.map((level) => level * 2 ** (bits - 1))], [], bits);
    expect((await decode(bytes)).channels).toEqual([Float32Array.from(levels)]);
  });

  it('keeps time over a damaged frame', async () => {
    const bytes = flac(blocks);
    bytes[bytes.length - 50]! ^= 1;
    expect(await integers(bytes)).toEqual(blocks.flat().fill(0, 32, 48));
    expect((await decode(bytes)).warnings).toEqual([
      'it is damaged: 0.002 s of its 0.008 s is missing',
    ]);
  });
});

describe('an MP3', () => {
  // A delay of 576 and padding of 1000.
  const lame = cat('Info', u32(1, 5).swap32(), 'LAME'.padEnd(21), [0x24, 0x03, 0xe8]);
  const iTunes = id3('iTunSMPB\0 00000000 00000210 00000300');

  it.each([
    ['bare', mp3(5), 5760],
    ['in tags and padding', cat(id3('x'), [0, 0, 0], mp3(5), 'TAG'.padEnd(128)), 5760],
    ['that starts in mid-frame', mp3(6).subarray(100), 5760],
    ["with LAME's gaps", mp3(5, lame), 5760 - 576 - 1000],
    ["with iTunes's gaps", cat(iTunes, mp3(5)), 5760 - 0x210 - 0x300],
  ])('%s has the right length', async (_, bytes, length) => {
    const { channels, sampleRate, warnings } = await decode(bytes);
    expect([channels.map((each) => each.length), sampleRate, warnings]).toEqual([
      [length],
      48000,
      [],
    ]);
  });
});

describe('a file that cannot be played', () => {
  const endless = flac([tone(FLAC_BLOCK)]).fill(255, 22, 26);

  it.each([
    [cat(), 'it is empty'],
    [cat('hello'), 'it is not a WAV, Ogg, FLAC, MP3, .bcwav or .bcstm sound'],
    [cat(id3('x'), [0xff, 0xf1, 0x50, 0x80]), 'it is an AAC sound, not a WAV'],
    [cat('\0\0\0 ftypM4A '), 'it is an M4A (AAC) or MP4 file, not'],
    [cat('MThd'), 'it is a MIDI sequence, not'],
    [wav([]), 'it has no samples'],
    [wav(tone(800)).subarray(0, 204), 'it is cut short: 0.09 s of its 0.1 s is missing'],
    [riff(fmt()), 'it has no data chunk'],
    [riff(fmt({ channels: 0 }), data), 'it has no channels'],
    [riff(fmt({ rate: 0 }), data), 'its sample rate is 0 Hz'],
    [riff(fmt({ tag: 0x11 }), data), 'it holds IMA ADPCM'],
    [endless, 'it is too long: at this rate and channel count, the limit is 279 minutes'],
    [flac([tone(16)], [], 20), 'its samples have 20 bits'],
    [flac([tone(16)]).subarray(0, -1), 'none of its frames is whole'],
    [id3('title'), 'it has an ID3 tag and no sound'],
    [cat('OggS\0'.padEnd(99)), 'its first page is cut short or damaged'],
  ])('gives its cause (%#)', async (bytes, cause) => {
    await expect(decode(bytes)).rejects.toThrow(cause);
  });

  it('is named by the other importers', () => {
    expect(wrongTypeError(mp3(2), 'model').message).toMatch(/^it is an MP3 sound, not a /);
  });

  it('never fails in any other way', async () => {
    const files = [wav(tone(8), smpl(1, 5)), flac([tone(16), tone(16)], ['LOOPSTART=1']), mp3(3)];
    const damage = fc.tuple(fc.constantFrom(...files), fc.nat(110), fc.nat(255), fc.nat(60));
    const property = fc.asyncProperty(damage, async ([file, at, byte, cut]) => {
      const bytes = Uint8Array.from(file.subarray(0, file.length - cut));
      bytes[at] = byte;
      const isSound = await decode(bytes).then(
        ({ channels }) => channels.every((each) => each.every(Number.isFinite)),
        (error) => error instanceof FormatError,
      );
      expect(isSound).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
