import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { readVector } from '#shared/formats/testing/corpus.ts';
import { Folder } from '../../services/testing/folder.ts';
import { diorama, runIn } from '../testing/run.ts';

const ID = '0123456789abcdef0123456789abcdef';

/** Every tag of both pictures, as `Group:Tag` and `Doc2:Group:Tag`, with numbers as numbers. */
async function tagsOf(folder: Folder, file: string) {
  const args = ['-json', '-n', '-a', '-ee', '-G3:1', '-validate', '-all', file];
  const [tags] = JSON.parse((await runIn(folder, 'exiftool', args)).stdout);
  const complaints = Object.entries(tags).filter(([name]) => /Warning|Error/.test(name));
  expect(complaints).toEqual([]);
  return tags;
}

async function run(folder: Folder, line: string) {
  const outcome = await diorama(folder, ...line.split(' '));
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  return outcome.stdout;
}

it.each([
  ['', 1, 1],
  [
    ` --thumbnail --camera-controls --image-id ${ID} --gps -33.4489,-70.6693,-12.5 --convergence -1.5 --baseline 0.062`,
    -1.5,
    0.062,
  ],
])('ExifTool reads all of an MPO written with "%s"', async (flags, convergence, baseline) => {
  const folder = new Folder({
    'l.png': readVector('textures/photo.png'),
    'r.png': readVector('textures/painted.png'),
  });
  await run(folder, `photo l.png r.png -o a.mpo --date 2026-12-24T18:30:00${flags}`);
  const tags = await tagsOf(folder, 'a.mpo');
  expect(tags).toMatchObject({
    'ExifTool:Validate': '0 0 0',
    'File:FileType': 'MPO',
    'MPF0:NumberOfImages': 2,
    'MPImage1:MPImageFlags': 4,
    'MPImage1:MPImageType': 0x02_0002,
    'MPImage1:MPImageStart': 0,
    'MPImage2:MPImageFlags': 0,
    'MPImage2:MPImageType': 0x02_0002,
    'MPImage2:MPImageLength': folder.read('a.mpo').length - tags['MPImage2:MPImageStart'],
  });
  const optional = {
    'IFD0:Model': 'Nintendo 3DS',
    'Nintendo:Parallax': 0,
    'Nintendo:TimeStamp': '2026:12:24 18:30:00',
    'ExifIFD:ImageUniqueID': ID,
    'IFD1:Compression': 6,
    'GPS:GPSLatitudeRef': 'S',
    'GPS:GPSLatitude': 33.4489,
    'GPS:GPSLongitudeRef': 'W',
    'GPS:GPSLongitude': 70.6693,
    'GPS:GPSAltitudeRef': 1,
    'GPS:GPSAltitude': 12.5,
  };
  ['', 'Doc2:'].forEach((picture, at) => {
    const expected = {
      'File:ImageWidth': 256,
      'File:EncodingProcess': 0,
      'File:YCbCrSubSampling': '2 1',
      'ExifIFD:DateTimeOriginal': '2026:12:24 18:30:00',
      'MPF0:MPFVersion': '0100',
      'MPF0:MPIndividualNum': at + 1,
      'MPF0:BaseViewpointNum': 1,
      // ExifTool divides all ones by all ones.
      'MPF0:ConvergenceAngle': convergence,
      'MPF0:BaselineLength': baseline,
      ...(flags ? optional : {}),
    };
    expect(
      Object.fromEntries(Object.keys(expected).map((name) => [name, tags[picture + name]])),
    ).toEqual(expected);
  });
});

it.each(['sugarshack', 'frozenpond'])(
  '%s opens with the values that ExifTool reports',
  async (name) => {
    const folder = new Folder({ 'a.mpo': readVector(`mpo/${name}.mpo`) });
    const tags = await tagsOf(folder, 'a.mpo');
    const pictures = ['', 'Doc2:'].map((picture, at) => ({
      offset: tags[`MPImage${at + 1}:MPImageStart`],
      bytes: tags[`MPImage${at + 1}:MPImageLength`],
      width: tags[`${picture}File:ImageWidth`],
      height: tags[`${picture}File:ImageHeight`],
      attributes: {
        viewpoint: tags[`${picture}MPF0:MPIndividualNum`],
        baseViewpoint: tags[`${picture}MPF0:BaseViewpointNum`],
      },
      thumbnail: { offset: tags[`${picture}IFD1:ThumbnailOffset`], width: 160, height: 120 },
      exif: {
        make: tags[`${picture}IFD0:Make`],
        model: tags[`${picture}IFD0:Model`],
        date: tags[`${picture}ExifIFD:DateTimeOriginal`].replace(/:(..):(..) /, '-$1-$2T'),
      },
    }));
    const parallax = expect.closeTo(tags['Nintendo:Parallax'], 4);
    expect(JSON.parse(await run(folder, 'inspect a.mpo --json'))).toMatchObject({
      pictures,
      parallax,
      deviceProblems: [],
    });

    await run(folder, 'photo a.mpo -o right.jpg --eye right');
    await runIn(folder, 'exiftool', ['-b', '-MPImage2', '-W', 'theirs.jpg', 'a.mpo']);
    expect(folder.read('right.jpg').equals(folder.read('theirs.jpg'))).toBe(true);

    // The camera made its own thumbnail, so it is an independent quarter-size picture.
    await run(folder, 'photo a.mpo -o ours.png --shrink 2');
    const pixelsOf = (file: string) => PNG.sync.read(folder.read(file)).data;
    const distanceTo = async (eye: string) => {
      await run(folder, `photo a.mpo -o theirs.png --from-thumbnail --eye ${eye}`);
      const theirs = pixelsOf('theirs.png');
      return pixelsOf('ours.png').reduce(
        (sum, level, at) => sum + Math.abs(level - theirs[at]!),
        0,
      );
    };
    expect((await distanceTo('left')) / (await distanceTo('right'))).toBeLessThan(0.6);

    await run(folder, 'photo a.mpo -o left.jpg');
    await run(folder, 'photo left.jpg right.jpg -o b.mpo');
    expect(await tagsOf(folder, 'b.mpo')).toMatchObject({ 'Nintendo:Parallax': parallax });
  },
);

it('reads a position and an orientation that ExifTool wrote, in little-endian order', async () => {
  const folder = new Folder({ 'a.png': readVector('textures/asym.png') });
  await run(folder, 'photo a.png -o a.jpg');
  await runIn(folder, 'exiftool', ['-all=', 'a.jpg']);
  const values = ['-GPSLatitude*=-33.4489', '-GPSLongitude*=151.21', '-Orientation#=6'];
  await runIn(folder, 'exiftool', ['-ExifByteOrder=II', ...values, 'a.jpg']);
  expect(JSON.parse(await run(folder, 'inspect a.jpg --json')).pictures).toMatchObject([
    { exif: { orientation: 6, gps: { latitude: -33.4489, longitude: 151.21 } } },
  ]);
  await run(folder, 'photo a.jpg -o upright.png');
  expect(PNG.sync.read(folder.read('upright.png'))).toMatchObject({ width: 16, height: 32 });
});
