import { byteCount } from '../../bytes.ts';
import { DestinationTooSmallError, UnknownListError } from './errors.ts';
import { readExported, writeExported } from './exported.ts';
import { CommandList } from './list.ts';
import { contentsIn, requestsIn, type ListRange, type RequestRange } from './range.ts';
import { RegisterState } from './register-state.ts';
import { isRun, type RunRequest } from './requests.ts';

export interface ReuseOptions extends RequestRange {
  /**
   * A `copy`, the default, stands alone. A `reference` adds no bytes, follows the source's texture
   * addresses, needs the source to exist, and cannot be exported.
   */
  readonly by?: 'copy' | 'reference';
}

const NO_COMMANDS = { bytes: new Uint8Array(), places: [] };

/** Lists that can refer to one another, by id. An id that is not known is an `UnknownListError`. */
export class CommandLists {
  readonly #lists = new Map<number, CommandList>();
  #lastId = 0;

  /** Ids start at 1, and none is given twice. */
  create(): CommandList {
    const list = new CommandList(++this.#lastId);
    this.#lists.set(list.id, list);
    return list;
  }

  get(id: number): CommandList {
    const list = this.#lists.get(id);
    if (!list) throw new UnknownListError(`there is no command list ${id}`);
    return list;
  }

  delete(id: number): void {
    this.#lists.delete(this.get(id).id);
  }

  /** Adds requests of the list `source` to the end of the list `target`. */
  reuse(source: number, target: number, { by = 'copy', ...range }: ReuseOptions = {}): void {
    const [from, to] = [this.get(source), this.get(target)];
    // All is gathered first, so that a reference to a deleted list changes nothing.
    const parts = requestsIn(from, range).map((request) => {
      if (!isRun(request)) return { ...NO_COMMANDS, requests: [request] };
      const owner = this.#ownerOf(request, from);
      const { offset, size } = request;
      return by === 'reference'
        ? { ...NO_COMMANDS, requests: [{ ...request, list: owner.id }] }
        : { ...owner.slice(offset, size), requests: [{ type: 'run', offset: 0, size } as const] };
    });
    for (const part of parts) to.take(part);
  }

  /** The length of what `export` would give. It refuses the same ranges. */
  exportSize(id: number, range: ListRange = {}): number {
    return this.export(id, range).length;
  }

  /**
   * A range, by default the whole list, as bytes for `import`. With a `destination`, they are
   * written at its start, and the result is that part of it.
   *
   * @throws CommandListError before any byte is written.
   */
  export(id: number, range: ListRange = {}, destination?: Uint8Array): Uint8Array {
    const bytes = writeExported(contentsIn(this.get(id), range));
    if (!destination) return bytes;
    if (destination.length < bytes.length) {
      throw new DestinationTooSmallError(
        `the destination has ${byteCount(destination.length)}, and the export needs ${bytes.length}`,
      );
    }
    destination.set(bytes);
    return destination.subarray(0, bytes.length);
  }

  /**
   * Adds exported bytes to the end of the list `target`, or to a new one.
   *
   * @throws FormatError if they are damaged.
   */
  import(bytes: Uint8Array, target?: number): CommandList {
    const contents = readExported(bytes);
    const list = target === undefined ? this.create() : this.get(target);
    list.take(contents);
    return list;
  }

  /** What the GPU's registers hold after a list's run requests, references included. */
  replay(id: number, state = new RegisterState()): RegisterState {
    const list = this.get(id);
    const buffers = list.requests
      .filter(isRun)
      .map((run) => this.#ownerOf(run, list).slice(run.offset, run.size).bytes);
    for (const buffer of buffers) state.replay(buffer);
    return state;
  }

  #ownerOf({ list }: RunRequest, holder: CommandList): CommandList {
    return list === undefined ? holder : this.get(list);
  }
}
