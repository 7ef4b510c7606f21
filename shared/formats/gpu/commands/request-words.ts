import { FormatError } from '../../errors.ts';
import { SHRINK_MODES, SURFACE_LAYOUTS, TRANSFER_FORMATS } from '../../transfer/request.ts';
import {
  fillRequest,
  transferRequest,
  type FillRequest,
  type GpuRequest,
  type PlacedSurface,
} from './requests.ts';

const TYPES = ['run', 'fill', 'transfer'] as const;

/** A request as an exported list holds it. */
export function requestWords(request: GpuRequest): number[] {
  const type = TYPES.indexOf(request.type);
  if (request.type === 'run') return [type, request.offset, request.size];
  if (request.type === 'fill') {
    return [type, request.address, request.size, request.value, request.bits];
  }
  const { source, destination, options } = request;
  return [
    type,
    ...[source, destination].flatMap(({ address, format, layout, width, height, levels }) => [
      address,
      TRANSFER_FORMATS.findIndex((each) => each === format),
      SURFACE_LAYOUTS.indexOf(layout),
      width,
      height,
      levels,
    ]),
    options.sourceLevel,
    options.destinationLevel,
    options.sourceRow,
    options.rowCount,
    options.destinationRow,
    SHRINK_MODES.indexOf(options.shrink),
    Number(options.flip),
  ];
}

/** @throws FormatError for one that could not have been recorded. */
export function readRequest(next: () => number): GpuRequest {
  const signed = () => next() | 0;
  const oneOf = <Item>(what: string, items: readonly Item[]): Item => {
    const code = next();
    if (code < items.length) return items[code]!;
    throw new FormatError('corrupt', `a request has the unknown ${what} ${code}`);
  };
  const surface = (): PlacedSurface => ({
    address: next(),
    format: oneOf('format', TRANSFER_FORMATS),
    layout: oneOf('layout', SURFACE_LAYOUTS),
    width: next(),
    height: next(),
    levels: next(),
  });

  const type = oneOf('type', TYPES);
  if (type === 'run') return { type, offset: next(), size: next() };
  try {
    if (type === 'fill') {
      const [address, size, value] = [next(), next(), next()];
      return fillRequest({ address, size, value, bits: next() as FillRequest['bits'] });
    }
    return transferRequest(surface(), surface(), {
      sourceLevel: signed(),
      destinationLevel: signed(),
      sourceRow: next(),
      rowCount: signed(),
      destinationRow: next(),
      shrink: oneOf('shrink mode', SHRINK_MODES),
      flip: oneOf('flip', [false, true]),
    });
  } catch (cause) {
    if (cause instanceof FormatError || !(cause instanceof Error)) throw cause;
    throw new FormatError('corrupt', `a ${type} cannot be done: ${cause.message}`, { cause });
  }
}
