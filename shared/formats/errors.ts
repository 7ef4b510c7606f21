export type FormatErrorCode =
  /** The bytes are some other kind of file. */
  | 'wrong-type'
  | 'truncated'
  | 'corrupt'
  /** Valid, but it needs a version or feature that this release lacks. */
  | 'unsupported'
  | 'too-large';

/**
 * Bytes that cannot be read as the format asked for. The message is the cause alone, as a clause
 * such as "it ends 12 bytes early"; whoever knows the file's name adds it.
 */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly code: FormatErrorCode;

  constructor(code: FormatErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
