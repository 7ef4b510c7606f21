import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { FormatError } from '#shared/formats/errors.ts';

export const NO_SUCH_FILE = 'there is no such file';
export const IS_A_FOLDER = 'it is a folder, not a file';
const NO_PERMISSION = 'you do not have permission to use it';
const DISK_FULL = 'the disk is full';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: NO_SUCH_FILE,
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'another file is in the way',
  EISDIR: IS_A_FOLDER,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only',
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: 'it is larger than the disk allows',
  EBUSY: 'another program is using it',
  EIO: 'the disk reported a fault',
  ELOOP: 'it is a link that leads back to itself',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'its name is too long',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB',
  ERR_INVALID_ARG_VALUE: 'its name is not one that a file can have',
};

export function systemCodeOf(error: unknown): string | undefined {
  if (!(error instanceof Error) || error instanceof StudioError) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function badFile(file: string, cause: string): StudioError {
  return new StudioError('bad-file', `${file}: ${cause}`);
}

export function cancelled(label: string): StudioError {
  return new StudioError('cancelled', `${label} was cancelled.`);
}

/** The one place where errors from the system, parsers and workers get a file's name and plain words. */
export function failureOf(file: string, error: unknown): StudioError {
  if (error instanceof StudioError) return error;
  const code = systemCodeOf(error);
  const cause = error instanceof FormatError ? error.message : code && SYSTEM_CAUSES[code];
  const message = `${file}: ${cause ?? messageOf(error)}`;
  return new StudioError(cause ? 'bad-file' : 'failed', message, { cause: error });
}

/** Runs work on a file, and names that file in whatever goes wrong. */
export async function naming<Value>(
  file: string,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw failureOf(file, error);
  }
}
