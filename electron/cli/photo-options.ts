import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  CHROMA_SAMPLINGS,
  DEFAULT_QUALITY,
  DEFAULT_SAMPLING,
  type ChromaSampling,
  type PhotoFormat,
  type PhotoOptions,
} from '#shared/contract/photo.ts';
import { isPhotoDate } from '#shared/formats/photo/date.ts';
import type { GpsPosition } from '#shared/formats/photo/description.ts';
import { isImageId, LIMITS } from '#shared/formats/photo/write.ts';
import { hasExtension } from '../services/paths.ts';
import { decimal, wholeNumber } from './arguments.ts';

const JPEG_FLAGS = [
  'quality',
  'sampling',
  'thumbnail',
  'date',
  'imageId',
  'gps',
  'cameraControls',
  'maxBytes',
  'fit',
] as const;
const MPO_FLAGS = ['convergence', 'baseline'] as const;

const within = (most: number) => decimal(-most, most);

function sampling(text: string): ChromaSampling {
  const found = CHROMA_SAMPLINGS.find((each) => [each, each.replaceAll(':', '')].includes(text));
  if (found) return found;
  throw new InvalidArgumentError(`It must be one of ${CHROMA_SAMPLINGS.join(', ')}.`);
}

/** Also takes Exif's spelling, a space for the T, and a date without seconds or without a time. */
function date(text: string): string {
  const start = text.replace(/^(\d{4}):(\d\d):/, '$1-$2-').replace(' ', 'T');
  const whole = start + ({ 10: 'T00:00:00', 16: ':00' }[start.length] ?? '');
  if (isPhotoDate(whole)) return whole;
  throw new InvalidArgumentError('It must be a local date and time, such as 2026-12-24T18:30:00.');
}

function imageId(text: string): string {
  const digits = text.replaceAll('-', '');
  if (isImageId(digits)) return digits;
  throw new InvalidArgumentError('It must be 32 hexadecimal digits.');
}

function position(text: string): GpsPosition {
  const [latitude, longitude, altitude, extra] = text.split(',').map((part) => part.trim());
  if (latitude === undefined || longitude === undefined || extra !== undefined) {
    throw new InvalidArgumentError('It must be LATITUDE,LONGITUDE[,METRES], such as 35.01,135.77.');
  }
  return {
    latitude: within(LIMITS.latitude)(latitude),
    longitude: within(LIMITS.longitude)(longitude),
    altitude: altitude === undefined ? undefined : within(LIMITS.altitude)(altitude),
  };
}

function byteSize(text: string): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?)\s*(?:([km])i?)?b?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(count) * 1024 ** ['', 'k', 'm'].indexOf(unit.toLowerCase()));
  if (bytes >= 1) return bytes;
  throw new InvalidArgumentError('It must be a size in bytes, such as 150000, 150K or 1.5M.');
}

export const eyeOption = (description: string) =>
  new Option('--eye <eye>', description).choices(['left', 'right']);

/** The flags of every command that writes a JPEG or an MPO. None has a default, so that giving one shows. */
export function withPhotoOptions(command: Command): Command {
  return command
    .option(
      '--quality <1-100>',
      `the JPEG quality (default: ${DEFAULT_QUALITY})`,
      wholeNumber(100, 1),
    )
    .option(
      '--sampling <ratio>',
      `${CHROMA_SAMPLINGS.join(', ')} (default: ${DEFAULT_SAMPLING})`,
      sampling,
    )
    .option('--thumbnail', 'put a 160×120 thumbnail in each picture')
    .option('--date <date>', 'the local date and time to record', date)
    .option('--image-id <hex>', 'a unique id of 32 hexadecimal digits', imageId)
    .option('--gps <lat,lon[,alt]>', 'a position in degrees, and metres above the sea', position)
    .option('--convergence <degrees>', "an MPO's convergence angle", within(LIMITS.convergence))
    .option(
      '--baseline <metres>',
      "an MPO's distance between the eyes",
      decimal(0, LIMITS.baseline),
    )
    .option(
      '--camera-controls',
      "write the Exif data that the device's gallery needs for zoom and 3D focus",
    )
    .option('--max-bytes <size>', 'fail if the file would be larger', byteSize)
    .option('--fit', 'lower the quality until the file is within --max-bytes');
}

export function formatOf(output: string): PhotoFormat {
  if (hasExtension(output, 'mpo')) return 'mpo';
  return hasExtension(output, 'png') ? 'png' : 'jpeg';
}

/** A flag that would have no effect is bad usage. `names` are as the options object has them. */
export function refuseFlags(command: Command, names: readonly string[], reason: string): void {
  const given = command.options.find((option) => {
    const name = option.attributeName();
    return names.includes(name) && command.getOptionValueSource(name) === 'cli';
  });
  if (given) command.error(`error: option '${given.long}' ${reason}`);
}

/** The photo flags that were given, once they are known to suit the output. */
export function photoOptionsOf(command: Command, type: PhotoFormat | 'texels'): PhotoOptions {
  const values = command.opts<PhotoOptions>();
  if (type !== 'mpo') refuseFlags(command, MPO_FLAGS, 'needs an .mpo output');
  else refuseFlags(command, ['eye'], 'does not apply to an .mpo output, which has both eyes');
  if (type === 'png' || type === 'texels')
    refuseFlags(command, JPEG_FLAGS, 'needs a .jpg or .mpo output');
  if (values.maxBytes === undefined) refuseFlags(command, ['fit'], 'needs --max-bytes');
  const given = [...JPEG_FLAGS, ...MPO_FLAGS].filter((name) => values[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, values[name]]));
}
