import { planTransfer } from '../../transfer/plan.ts';
import { LAST, type SurfaceShape, type TransferOptions } from '../../transfer/request.ts';
import { checkAddress, checkWhole, LARGEST_WORD } from './checks.ts';
import { EmptyRangeError } from './errors.ts';

/** Bytes of a command buffer. */
export interface BufferRange {
  readonly offset: number;
  readonly size: number;
}

/** Runs a range of a buffer, which finishes with the end command. */
export interface RunRequest extends BufferRange {
  readonly type: 'run';
  /** Whose buffer it is, if not that of the list that holds the request. */
  readonly list?: number;
}

/** Repeats a value over `size` bytes of the device's memory. */
export interface FillRequest {
  readonly type: 'fill';
  readonly address: number;
  readonly size: number;
  readonly value: number;
  readonly bits: 16 | 24 | 32;
}

/** A surface in the device's memory. */
export interface PlacedSurface extends SurfaceShape {
  readonly address: number;
}

/** What `transferToLinear` does, with every default filled in. */
export interface TransferRequest {
  readonly type: 'transfer';
  readonly source: Required<PlacedSurface>;
  readonly destination: Required<PlacedSurface>;
  readonly options: Required<TransferOptions>;
}

/** One job for the GPU. */
export type GpuRequest = RunRequest | FillRequest | TransferRequest;

export type Fill = Omit<FillRequest, 'type' | 'bits'> & Partial<Pick<FillRequest, 'bits'>>;

export const isRun = (request: GpuRequest): request is RunRequest => request.type === 'run';

export function fillRequest({ address, size, value, bits = 32 }: Fill): FillRequest {
  checkAddress('address', address);
  checkAddress('size', size);
  if (size === 0) throw new EmptyRangeError('a fill of no bytes has nothing to do');
  checkWhole('size', size, LARGEST_WORD + 1 - address);
  if (![16, 24, 32].includes(bits)) {
    throw new RangeError(`a fill's value has 16, 24 or 32 bits, not ${bits}`);
  }
  checkWhole('value', value, 2 ** bits - 1);
  return { type: 'fill', address, size, value, bits };
}

export function transferRequest(
  source: PlacedSurface,
  destination: PlacedSurface,
  options: TransferOptions,
): TransferRequest {
  const { sourceLevel = 0, destinationLevel = 0, sourceRow = 0, destinationRow = 0 } = options;
  const { rowCount = LAST, shrink = 'none', flip = false } = options;
  const request: TransferRequest = {
    type: 'transfer',
    source: placed('source', source, 'block8'),
    destination: placed('destination', destination, 'linear'),
    options: { sourceLevel, destinationLevel, sourceRow, rowCount, destinationRow, shrink, flip },
  };
  planTransfer(request.source, request.destination, request.options);
  return request;
}

function placed(
  side: string,
  surface: PlacedSurface,
  usual: Required<PlacedSurface>['layout'],
): Required<PlacedSurface> {
  const { address, format, width, height, layout = usual, levels = 1 } = surface;
  checkAddress(`${side}'s address`, address);
  return { address, format, width, height, layout, levels };
}
