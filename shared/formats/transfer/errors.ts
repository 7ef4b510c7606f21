import type { SurfaceShape, TransferOptions } from './request.ts';

export type TransferErrorCode =
  /** After shrinking, the source level is narrower or shorter than the destination level. */
  | 'source-too-small'
  /** The source is not in blocks, or the destination is not linear. */
  | 'wrong-layout'
  | 'offset-out-of-range'
  | 'offset-off-grid'
  /** A width, a height or the row count. */
  | 'size-out-of-range'
  | 'size-off-grid'
  | 'bad-level'
  /** Not one of the five, or the destination's pixels are larger than the source's. */
  | 'bad-format'
  | 'bad-shrink'
  /** The destination is `rgb8`, and either level's width is no multiple of 16. */
  | 'bad-24-bit-width'
  /** An array holds fewer bytes than its shape needs. */
  | 'buffer-too-short';

export type Side = 'source' | 'destination';

export type TransferField =
  | Exclude<keyof TransferOptions, 'flip'>
  | `${Side}.${keyof SurfaceShape | 'length'}`;

/** A transfer that was refused before any byte was written. The message is a clause. */
export class TransferError extends Error {
  override readonly name = 'TransferError';
  readonly code: TransferErrorCode;
  /** The value at fault, such as `rowCount` or `source.width`. */
  readonly field: TransferField;

  constructor(code: TransferErrorCode, field: TransferField, message: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}
