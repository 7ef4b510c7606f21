import type {
  Exif,
  GpsPosition,
  MpEntry,
  PhotoDescription,
  PhotoPicture,
} from '#shared/formats/photo/description.ts';
import { formatBytes, formatNumber, formatSize } from '../ui/format.ts';

type Facts = Record<string, string>;

const KINDS: Record<MpEntry['kind'], string> = {
  stereo: 'Stereo',
  panorama: 'Panorama',
  'multi-angle': 'Multi-angle',
  'large-thumbnail': 'Large thumbnail',
  primary: 'Primary',
  undefined: 'Unspecified',
};

const ORIENTATIONS = [
  'Upright',
  'Mirrored',
  'Upside down',
  'Mirrored upside down',
  'Mirrored, on its left side',
  'On its left side',
  'Mirrored, on its right side',
  'On its right side',
];

/** All that a photo says of itself, in words, by the title of each section. */
export function factsOf(description: PhotoDescription, bytes: number): [string, Facts][] {
  const { format, index, pictures, eyes, parallax } = description;
  const titleOf = (place: number) => {
    if (eyes.right !== undefined && place === eyes.left) return 'Left eye';
    if (place === eyes.right) return 'Right eye';
    return pictures.length === 1 ? 'Picture' : `Picture ${place + 1}`;
  };
  const file = known({
    Format: `${format.toUpperCase()}, ${eyes.right === undefined ? 'flat' : 'stereo pair'}`,
    'File size': formatBytes(bytes),
    Pictures: index && String(index.count),
    Index: index && `Version ${index.version}, ${index.byteOrder}`,
    Parallax: parallax === 0 ? undefined : `${formatNumber(parallax)} px for each eye`,
  });
  const exif = exifFacts(pictures[eyes.left]?.exif);
  const sections = pictures.map((picture, place): [string, Facts] => {
    const own = Object.entries(exifFacts(picture.exif)).filter(([key, text]) => exif[key] !== text);
    return [titleOf(place), { ...pictureFacts(picture), ...Object.fromEntries(own) }];
  });
  const all: [string, Facts][] = [['File', file], ['Exif', exif], ...sections];
  return all.filter(([, facts]) => Object.keys(facts).length > 0);
}

function pictureFacts({ entry, attributes, thumbnail, ...picture }: PhotoPicture): Facts {
  const { viewpoint, baseViewpoint, convergence, baseline } = attributes ?? {};
  const measure = (value: number | undefined, scale: number, unit: string) =>
    attributes && (value === undefined ? 'Unknown' : formatNumber(value * scale) + unit);
  return known({
    Size: `${formatSize(picture)}, ${formatBytes(picture.bytes)}`,
    Encoding: `${picture.process[0]!.toUpperCase()}${picture.process.slice(1)} JPEG, ${picture.sampling}`,
    Thumbnail: thumbnail ? formatSize(thumbnail) : 'None',
    Kind: entry && KINDS[entry.kind] + (entry.representative ? ', representative' : ''),
    Viewpoint: viewpoint?.toString(),
    'Base viewpoint': baseViewpoint?.toString(),
    Convergence: measure(convergence, 1, '°'),
    Baseline: measure(baseline, 1000, ' mm'),
  });
}

function exifFacts({ make, model, software, date, imageId, orientation, gps }: Exif = {}): Facts {
  return known({
    Make: make,
    Model: model,
    Software: software,
    Taken: date?.replace('T', ' '),
    Orientation: ORIENTATIONS[(orientation ?? 0) - 1],
    'Image id': imageId,
    ...(gps && gpsFacts(gps)),
  });
}

function gpsFacts({ latitude, longitude, altitude }: GpsPosition) {
  const signed = (value: number, unit: string, positive: string, negative: string) =>
    `${Number(Math.abs(value).toFixed(6))}${unit} ${value < 0 ? negative : positive}`;
  return {
    Latitude: signed(latitude, '°', 'north', 'south'),
    Longitude: signed(longitude, '°', 'east', 'west'),
    Altitude:
      altitude === undefined
        ? undefined
        : `${signed(Math.round(altitude * 100) / 100, ' m', 'above', 'below')} sea level`,
  };
}

const known = (facts: Record<string, string | undefined>): Facts =>
  Object.fromEntries(Object.entries(facts).filter((fact): fact is [string, string] => !!fact[1]));
