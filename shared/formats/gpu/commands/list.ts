import type { TransferOptions } from '../../transfer/request.ts';
import { CommandBuffer, type Recorded } from './buffer.ts';
import { EmptyRangeError } from './errors.ts';
import {
  fillRequest,
  isRun,
  transferRequest,
  type Fill,
  type GpuRequest,
  type PlacedSurface,
} from './requests.ts';

/** Requests with the commands that they run, whose offsets count from the start of `bytes`. */
export interface ListContents extends Recorded {
  readonly requests: readonly GpuRequest[];
}

/**
 * A command buffer and a queue of requests. Each method that queues one gives its number. The GPU
 * works in the order of recording, so commands that wait for `run` are queued before anything else.
 */
export class CommandList extends CommandBuffer {
  readonly id: number;
  readonly #requests: GpuRequest[] = [];
  /** Where the commands that no request runs yet begin. */
  #queued = 0;

  /** @internal Lists come from `CommandLists`. */
  constructor(id: number) {
    super();
    this.id = id;
  }

  get requestCount(): number {
    return this.#requests.length;
  }

  /** In order, numbered from 0. */
  get requests(): readonly GpuRequest[] {
    return [...this.#requests];
  }

  /**
   * Ends the commands written since the last request, and queues them.
   *
   * @throws EmptyRangeError if there are none.
   */
  run(): number {
    const offset = this.#queued;
    if (offset === this.size) {
      throw new EmptyRangeError('no commands have been written since the last request');
    }
    this.end();
    this.#queued = this.size;
    return this.#requests.push({ type: 'run', offset, size: this.size - offset }) - 1;
  }

  /** @throws MisalignedError, EmptyRangeError or RangeError */
  fill(fill: Fill): number {
    return this.#queue(fillRequest(fill));
  }

  /**
   * The destination is linear unless it says otherwise.
   *
   * @throws TransferError as `transferToLinear` does, or MisalignedError for an address.
   */
  transfer(
    source: PlacedSurface,
    destination: PlacedSurface,
    options: TransferOptions = {},
  ): number {
    return this.#queue(transferRequest(source, destination, options));
  }

  /** @internal */
  take(contents: ListContents): void {
    this.#runWaiting();
    const start = this.size;
    this.append(contents);
    this.#queued = this.size;
    for (const request of contents.requests) {
      if (!isRun(request)) this.#requests.push(request);
      else {
        const { list, offset, size } = request;
        if (list === undefined) this.#requests.push({ ...request, offset: start + offset });
        else this.#requests.push(list === this.id ? { type: 'run', offset, size } : request);
      }
    }
  }

  #queue(request: GpuRequest): number {
    this.#runWaiting();
    return this.#requests.push(request) - 1;
  }

  #runWaiting(): void {
    if (this.#queued < this.size) this.run();
  }
}
