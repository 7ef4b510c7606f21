import fc from 'fast-check';
import { expect, it } from 'vitest';
import { extractEye, readPhoto } from './read.ts';
import { readJpeg } from './segments.ts';
import { hex, segment, sketchJpeg } from './testing/jpegs.ts';
import { writeJpeg, writeMpo } from './write.ts';

const date = '2026-12-24T18:30:00';
const eye = { jpeg: sketchJpeg() };

it('lays out both MP segments as the camera does, with the right eye at an even offset', () => {
  const odd = { jpeg: sketchJpeg({ before: [segment(0xfe, [1, 2])] }) };
  const file = writeMpo(odd, eye, { date });
  const [left, right] = readPhoto(file).pictures;
  expect([left!.bytes % 2, right!.offset]).toEqual([1, left!.bytes + 1]);

  const [first, second] = [0, right!.offset].map((at) => readJpeg(file.subarray(at)).segments);
  expect(second!.map(({ marker }) => marker)).toEqual([0xe1, 0xe2, 0xc0, 0xda]);
  const long = (value: number) => value.toString(16).padStart(8, '0');
  const base = first![1]!.start + 8;
  expect(first![1]!.body).toEqual(
    hex(`4d504600 4d4d002a 00000008 0003
      b000 0007 00000004 30313030  b001 0004 00000001 00000002  b002 0007 00000020 00000032  00000052
      20020002 ${long(left!.bytes)} 00000000 00000000
      00020002 ${long(right!.bytes)} ${long(right!.offset - base)} 00000000
      0004 b101 0004 00000001 00000001  b204 0004 00000001 00000001
      b205 000a 00000001 00000088  b206 0005 00000001 00000090  00000000 ${'ff'.repeat(16)}`),
  );
  expect(second![1]!.body).toEqual(
    hex(`4d504600 4d4d002a 00000008 0005 b000 0007 00000004 30313030
      b101 0004 00000001 00000002  b204 0004 00000001 00000001
      b205 000a 00000001 0000004a  b206 0005 00000001 00000052  00000000 ${'ff'.repeat(16)}`),
  );
});

it('replaces JFIF, Exif and MP data, and keeps a colour profile', () => {
  const profile = segment(0xe2, Buffer.from('ICC_PROFILE\0'));
  const jpeg = sketchJpeg({ before: [segment(0xe0, Buffer.from('JFIF\0')), profile] });
  const used = extractEye(writeMpo(eye, { jpeg }, { date, cameraControls: true }), 'right');
  const file = writeJpeg({ jpeg: used }, { date });
  expect(readJpeg(file).segments.map(({ marker }) => marker)).toEqual([0xe1, 0xe2, 0xc0, 0xda]);
  expect(Buffer.from(file).includes(Buffer.from(profile))).toBe(true);
  expect(readPhoto(file).pictures[0]!.exif).toEqual({ software: 'Diorama', date });
});

it('keeps any position and rig to six decimal places, in both eyes', () => {
  const within = (most: number, min = -most) => fc.double({ min, max: most, noNaN: true });
  const gps = fc.record({ latitude: within(90), longitude: within(180), altitude: within(2000) });
  const rig = fc.record({ convergence: within(180), baseline: within(1000, 0) });
  const near = (values: object) =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 5)]),
    );
  const property = fc.property(gps, rig, (gps, rig) => {
    const expected = { exif: { date, gps: near(gps) }, attributes: near(rig) };
    expect(readPhoto(writeMpo(eye, eye, { date, gps, ...rig })).pictures).toMatchObject([
      expected,
      expected,
    ]);
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

it.each([
  { date: '2026-02-30T00:00:00' },
  { date, imageId: 'abc' },
  { date, gps: { latitude: 91, longitude: 0 } },
  { date, baseline: -1 },
  { date, convergence: NaN },
])('refuses to write %j', (metadata) => {
  expect(() => writeMpo(eye, eye, metadata)).toThrow(RangeError);
});
