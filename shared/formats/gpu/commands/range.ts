import { byteCount } from '../../bytes.ts';
import { checkAligned } from './checks.ts';
import { EmptyRangeError, RangeMismatchError, ReferencedRequestError } from './errors.ts';
import type { CommandList, ListContents } from './list.ts';
import { isRun, type BufferRange, type GpuRequest } from './requests.ts';

export interface RequestRange {
  /** The default is 0. */
  readonly firstRequest?: number;
  /** The default is all that are left. */
  readonly requestCount?: number;
}

/** Part of a list. Give its requests, its bytes or both: either follows from the other. */
export interface ListRange extends RequestRange, Partial<BufferRange> {}

const endOf = ({ offset, size }: BufferRange) => offset + size;
const rangeText = (range: BufferRange) => `bytes ${range.offset} to ${endOf(range)}`;

/** @throws EmptyRangeError */
export function requestsIn(list: CommandList, range: RequestRange): readonly GpuRequest[] {
  const { firstRequest: first = 0, requestCount: count = list.requestCount - first } = range;
  const isWhole = Number.isInteger(first) && Number.isInteger(count);
  if (isWhole && first >= 0 && count > 0 && first + count <= list.requestCount) {
    return list.requests.slice(first, first + count);
  }
  const held = list.requestCount === 0 ? 'none' : `0 to ${list.requestCount - 1}`;
  throw new EmptyRangeError(
    `the range has ${Math.max(count, 0)} requests from number ${first}, and the list has ${held}`,
  );
}

/** A range that can stand alone, moved to offset 0. */
export function contentsIn(list: CommandList, range: ListRange): ListContents {
  const hasBytes = range.offset !== undefined || range.size !== undefined;
  const hasRequests = range.firstRequest !== undefined || range.requestCount !== undefined;
  const given = hasBytes || !hasRequests ? bytesIn(list, range) : undefined;
  if (given && given.size > 0 && (range.requestCount === 0 || list.requestCount === 0)) {
    throw new RangeMismatchError(`no request runs ${rangeText(given)}`);
  }
  const chosen = given && hasBytes && !hasRequests ? requestsRunning(list, given) : range;
  const requests = requestsIn(list, chosen);

  requests.forEach((request, at) => {
    if (!isRun(request) || request.list === undefined) return;
    const number = (chosen.firstRequest ?? 0) + at;
    throw new ReferencedRequestError(
      `request ${number} only refers to the buffer of list ${request.list}, so reuse that by copy`,
    );
  });
  const runs = requests.filter(isRun);
  const { offset, size } = given ?? spanOf(runs);
  const mismatch = mismatchOf({ offset, size }, runs);
  if (mismatch) throw new RangeMismatchError(mismatch);
  return {
    ...list.slice(offset, size),
    requests: requests.map((each) =>
      isRun(each) ? { ...each, offset: each.offset - offset } : each,
    ),
  };
}

/** Why `runs` do not cover `range` exactly, if they do not. */
export function mismatchOf(range: BufferRange, runs: readonly BufferRange[]): string | undefined {
  const outside = runs.find((run) => run.offset < range.offset || endOf(run) > endOf(range));
  if (outside)
    return `a request runs ${rangeText(outside)}, which is not within ${rangeText(range)}`;
  let covered = range.offset;
  for (const run of [
    ...runs.toSorted((a, b) => a.offset - b.offset),
    { offset: endOf(range), size: 0 },
  ]) {
    if (run.offset > covered) return `no request runs bytes ${covered} to ${run.offset}`;
    covered = Math.max(covered, endOf(run));
  }
  return undefined;
}

function bytesIn(list: CommandList, range: ListRange): BufferRange {
  const { offset = 0, size = list.size - offset } = range;
  checkAligned('offset', offset);
  checkAligned('size', size);
  if (offset >= 0 && size >= 0 && offset + size <= list.size) return { offset, size };
  throw new EmptyRangeError(
    `the range of ${byteCount(Math.max(size, 0))} at offset ${offset} is not within the ${list.size} that are recorded`,
  );
}

/** From the first request that runs any of the range to the last. */
function requestsRunning(list: CommandList, range: BufferRange): RequestRange {
  if (range.size === 0) throw new EmptyRangeError('the range has no bytes and no requests');
  const overlaps = (each: GpuRequest) =>
    isRun(each) &&
    each.list === undefined &&
    each.offset < endOf(range) &&
    endOf(each) > range.offset;
  const firstRequest = list.requests.findIndex(overlaps);
  if (firstRequest < 0) throw new RangeMismatchError(`no request runs ${rangeText(range)}`);
  return { firstRequest, requestCount: list.requests.findLastIndex(overlaps) + 1 - firstRequest };
}

function spanOf(runs: readonly BufferRange[]): BufferRange {
  const end = runs.reduce((most, run) => Math.max(most, endOf(run)), 0);
  const offset = runs.reduce((least, run) => Math.min(least, run.offset), end);
  return { offset, size: end - offset };
}
