import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joined, viewOf } from '../bytes.ts';
import { refusalOf } from '../testing/expectations.ts';
import { extractEye, readPhoto } from './read.ts';
import { hex, segment, sketchJpeg } from './testing/jpegs.ts';
import { writeMpo } from './write.ts';

const date = '2026-12-24T18:30:00';
const thumbnail = sketchJpeg({ width: 160, height: 120 });
const eye = { jpeg: sketchJpeg(), thumbnail };
const pair = writeMpo(eye, eye, { date, cameraControls: true, gps: { latitude: 1, longitude: 2 } });
const entriesAt = Buffer.from(pair).indexOf('MPF\0') + 4 + 0x32;

const exif = (tiff: string) => segment(0xe1, hex(`457869660000 ${tiff}`));
const mpf = (tiff: string) => segment(0xe2, hex(`4d504600 ${tiff}`));
const little = (value: number) => Buffer.from(Uint32Array.of(value).buffer).toString('hex');

/** Written out field by field: little-endian, no Exif, and a stray JPEG between the two pictures. */
function littleEndianPair({ kind = 0x02_0002, viewpoints = [1, 2] } = {}) {
  const attributes = (at: number) => `0100 01b1 0400 01000000 ${little(viewpoints[at]!)} 00000000`;
  const second = sketchJpeg({ height: 2, before: [mpf(`49492a00 08000000 ${attributes(1)}`)] });
  const stray = sketchJpeg({ height: 99 });
  const first = (length: number) =>
    sketchJpeg({
      height: 1,
      before: [
        mpf(`49492a00 08000000 0300
          00b0 0700 04000000 30313030  01b0 0400 01000000 02000000  02b0 0700 20000000 32000000
          52000000
          ${little(0x2000_0000 + kind)} ${little(length)} 00000000 00000000
          ${little(kind)} ${little(second.length)} ${little(length + stray.length - 10)} 00000000
          ${attributes(0)}`),
      ],
    });
  return { file: joined([first(first(0).length), stray, second]), second };
}

function edited(offset: number, value: number): Uint8Array {
  const copy = pair.slice();
  viewOf(copy).setUint32(offset, value);
  return copy;
}

it('finds the pictures of a little-endian MPO through its entries', () => {
  const { file, second } = littleEndianPair();
  expect(readPhoto(file)).toMatchObject({
    format: 'mpo',
    index: { version: '0100', byteOrder: 'little-endian', count: 2 },
    eyes: { left: 0, right: 1 },
    pictures: [
      { height: 1, entry: { kind: 'stereo', representative: true }, attributes: { viewpoint: 1 } },
      { height: 2, entry: { kind: 'stereo', representative: false }, attributes: { viewpoint: 2 } },
    ],
    warnings: ['The two eyes differ in size.'],
  });
  expect(extractEye(file, 'right')).toEqual(second);
  expect(extractEye(file, 'left')).toEqual(sketchJpeg({ height: 1 }));
});

it('takes the eyes from the viewpoints, and only from stereo entries', () => {
  expect(readPhoto(littleEndianPair({ viewpoints: [2, 1] }).file).eyes).toEqual({
    left: 1,
    right: 0,
  });
  const { file } = littleEndianPair({ kind: 0 });
  expect(readPhoto(file).eyes).toEqual({ left: 0 });
  expect(refusalOf(() => extractEye(file, 'right'))?.message).toMatch('not a stereo pair');
});

it("opens a phone's JPEG whose extra picture was cut off, with a warning", () => {
  const { file, second } = littleEndianPair({ kind: 0 });
  const { pictures, warnings } = readPhoto(file.subarray(0, -second.length));
  expect(pictures).toHaveLength(1);
  expect(warnings).toEqual([`Picture 2: the file ends ${second.length} bytes early.`]);
});

it('does not trust the size in the first entry, which Exif editors leave stale', () => {
  expect(readPhoto(edited(entriesAt + 4, 12))).toEqual(readPhoto(pair));
});

it('reads the first Exif segment only, after XMP, in little-endian order and UTF-8', () => {
  const make = (text: string) => exif(`49492a00 08000000 0100 0f01 0200 04000000 ${text} 00000000`);
  const before = [
    segment(0xe1, Buffer.from('http://ns.adobe.com/xap/1.0/\0')),
    make('c3a96100'),
    make('62626200'),
  ];
  expect(readPhoto(sketchJpeg({ before })).pictures[0]!.exif).toEqual({ make: 'éa' });
});

it('ends on directories that point to themselves, and warns of damaged Exif', () => {
  const loop = exif('4d4d002a 00000008 0001 8769 0004 00000001 00000008 00000008');
  expect(readPhoto(sketchJpeg({ before: [loop] })).pictures[0]!.exif).toEqual({});
  expect(readPhoto(sketchJpeg({ before: [exif('4d4d002a 0000ffff')] }))).toMatchObject({
    pictures: [{ width: 40 }],
    warnings: ['Picture 1: its Exif data is damaged.'],
  });
});

it.each([
  [{ luma: 0x11 }, '4:4:4', []],
  [{ luma: 0x22 }, '4:2:0', []],
  [{ tables: [0] }, 'grey', []],
  [{ frame: 0xc2 }, '4:2:2', ['is progressive']],
  [{ frame: 0xc9, bits: 12 }, '4:2:2', ['is extended', 'arithmetic', '12 bits']],
  [{ tables: [0, 0, 0] }, '4:2:2', ['table 0 and chroma on 0,']],
  [{ tables: [0, 1, 2] }, '4:2:2', ['chroma on 1 and 2']],
  [{ tables: [1, 1, 1] }, '4:2:2', ['luma on quantisation table 1']],
  [{ tables: [0, 1, 1, 0], luma: 0x11 }, '1×1, 1×1, 1×1, 1×1', ['4 colour components']],
])('says what the device makes of %j', (shape, sampling, problems) => {
  const { pictures, deviceProblems } = readPhoto(sketchJpeg(shape));
  expect(pictures[0]!.sampling).toBe(sampling);
  expect(deviceProblems).toEqual(problems.map((text) => expect.stringContaining(text)));
});

it('names the eye or thumbnail that the device would not decode', () => {
  const right = { ...eye, thumbnail: sketchJpeg({ frame: 0xc2 }) };
  expect(readPhoto(writeMpo(eye, right, { date })).deviceProblems).toEqual([
    "The right picture's thumbnail is progressive JPEG, and the device decodes only baseline.",
  ]);
});

it.each([
  ['another type', hex('89504e47'), 'wrong-type', 'not a JPEG'],
  [
    'an entry that points back at the first picture',
    edited(entriesAt + 24, 0),
    'corrupt',
    'overlaps',
  ],
  ['an entry past the end', edited(entriesAt + 24, 0xffff_fff0), 'truncated', 'picture 2'],
  ['a count of millions', edited(entriesAt - 20, 9e6), 'corrupt', 'counts 9000000'],
  ['a segment of no length', hex('ffd8 ffe0 0000 ffd9'), 'corrupt', 'no length'],
  ['no frame', hex('ffd8 ffd9'), 'corrupt', 'no picture'],
  ['endless segments', hex(`ffd8${'fffe0002'.repeat(10_001)}`), 'too-large', 'segments'],
])('refuses %s', (_, file, code, text) => {
  expect(refusalOf(() => readPhoto(file))).toMatchObject({
    code,
    message: expect.stringContaining(text),
  });
});

it('refuses a pair cut off anywhere', () => {
  for (let length = 3; length < pair.length; length++) {
    expect(refusalOf(() => readPhoto(pair.subarray(0, length)))?.code).toBe('truncated');
  }
});

it('answers any damage with a FormatError, or with pictures that lie in the file', () => {
  const change = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 1, 8, 0xff), fc.nat(255)));
  const property = fc.property(
    fc.constantFrom(pair, littleEndianPair().file),
    fc.array(change, { minLength: 1, maxLength: 6 }),
    (original, changes) => {
      const file = original.slice();
      for (const [at, value] of changes) file[at % file.length] = value;
      refusalOf(() => {
        const places = readPhoto(file).pictures.flatMap((each) => [each, each.thumbnail ?? each]);
        for (const { offset, bytes } of places) {
          expect([file[offset + 1], file[offset + bytes - 1]]).toEqual([0xd8, 0xd9]);
        }
      });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1500 });
});
