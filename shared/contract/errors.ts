export type StudioErrorCode =
  /** A file is missing, damaged, of the wrong type, or cannot be written. */
  | 'bad-file'
  /** The path is outside what the user opened. */
  | 'forbidden'
  /** The call or its arguments are not in the contract. */
  | 'bad-request'
  | 'cancelled'
  /** A worker died, the connection dropped, or the fault is ours. */
  | 'failed';

/** An error whose message is fit to show, and which crosses to the renderer whole. */
export class StudioError extends Error {
  override readonly name = 'StudioError';
  readonly code: StudioErrorCode;

  constructor(code: StudioErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
