import { DEFAULT_QUALITY, type PhotoOptions } from '#shared/contract/photo.ts';
import { byteCount } from '#shared/formats/bytes.ts';
import type {
  Exif,
  JpegInfo,
  MpAttributes,
  PhotoDescription,
} from '#shared/formats/photo/description.ts';
import { section } from './summary-text.ts';

type Row = [label: string, value: string | number | false | undefined];

const rounded = (value: number, places = 6) => Number(value.toFixed(places));
const measured = (value: number | undefined, unit: string) =>
  value !== undefined && `${rounded(value)}${unit}`;

function jpegText({ width, height, process, sampling, bytes }: JpegInfo & { bytes: number }) {
  return `${width}×${height}, ${process}, ${sampling}, ${byteCount(bytes)}`;
}

function attributeRows({ viewpoint, baseViewpoint, convergence, baseline }: MpAttributes): Row[] {
  return [
    ['Viewpoint', viewpoint],
    ['Base viewpoint', baseViewpoint],
    ['Convergence', measured(convergence, '°') || 'unknown'],
    ['Baseline', measured(baseline, ' m') || 'unknown'],
  ];
}

function exifRows({
  make,
  model,
  software,
  date,
  imageId,
  orientation,
  gps,
  parallax,
}: Exif): Row[] {
  return [
    ['Make', make],
    ['Model', model],
    ['Software', software],
    ['Date', date?.replace('T', ' ')],
    ['Image id', imageId],
    ['Orientation', orientation],
    ['Position', gps && `${rounded(gps.latitude)}, ${rounded(gps.longitude)}`],
    ['Altitude', measured(gps?.altitude, ' m')],
    ['Parallax', parallax !== undefined && `${rounded(parallax, 2)} pixels`],
  ];
}

export function photoLines({ index, pictures, eyes, deviceProblems }: PhotoDescription): string[] {
  const isStereo = eyes.right !== undefined;
  const pictureLines = pictures.flatMap((picture, at) => {
    const { entry, attributes, exif, thumbnail, tables } = picture;
    const eye = { [eyes.left]: ', left eye', [eyes.right ?? -1]: ', right eye' }[at];
    const rows: Row[] = [
      ['Kind', entry && `${entry.kind}${entry.representative ? ', representative' : ''}`],
      ['Quantisation tables', tables.join(', ')],
      ['Thumbnail', thumbnail && jpegText(thumbnail)],
      ...(attributes ? attributeRows(attributes) : []),
      ...(exif ? exifRows(exif) : []),
    ];
    return [
      '',
      `Picture ${at + 1}${(isStereo && eye) || ''}: ${jpegText(picture)}`,
      ...rows.flatMap(([label, value]) =>
        value === undefined || value === false ? [] : [`  ${label}: ${value}`],
      ),
    ];
  });
  return [
    index
      ? `MPO ${index.version}, ${index.byteOrder}, ${isStereo ? 'stereo' : 'not stereo'}`
      : 'JPEG',
    ...pictureLines,
    ...section('Would not decode on the device', deviceProblems),
  ];
}

export function fitWarnings(
  output: string,
  options: PhotoOptions,
  used: number | undefined,
): string[] {
  if (used === undefined || used >= (options.quality ?? DEFAULT_QUALITY)) return [];
  return [`${output}: its quality was lowered to ${used}, to fit in ${options.maxBytes} bytes.`];
}
