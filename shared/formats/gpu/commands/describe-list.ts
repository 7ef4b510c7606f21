import type { AddressPlace } from './buffer.ts';
import { describeCommands, type WriteGroup } from './describe.ts';
import { readExported } from './exported.ts';
import { isRun, type FillRequest, type RunRequest, type TransferRequest } from './requests.ts';

/** The offsets of its writes count from its own. */
export interface DescribedRun extends RunRequest {
  readonly groups: readonly WriteGroup[];
}

export interface DescribedList {
  readonly bufferBytes: number;
  readonly requests: readonly (DescribedRun | FillRequest | TransferRequest)[];
  readonly places: readonly AddressPlace[];
}

/** @throws FormatError if the exported list is damaged. */
export function describeList(exported: Uint8Array): DescribedList {
  const { bytes, requests, places } = readExported(exported);
  const groupsOf = ({ offset, size }: RunRequest) =>
    describeCommands(bytes.subarray(offset, offset + size));
  return {
    bufferBytes: bytes.length,
    requests: requests.map((each) => (isRun(each) ? { ...each, groups: groupsOf(each) } : each)),
    places,
  };
}
