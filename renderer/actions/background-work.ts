import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { randomId } from '#shared/document/ids.ts';
import type { Outcome, Outcomes } from '#shared/document/outcome.ts';

/** Of results that nothing shows now, which make undo instant. */
const SPARE_BYTES = 64 << 20;

/** Something that the document calls for, and that takes time to make. */
interface Wanted {
  readonly key: string;
  readonly stage: 'best' | 'fast' | 'stale';
  readonly failure?: string;
}

export interface Trade<Item extends Wanted, Data> {
  readonly mostAtOnce: number;
  /** Says that the artist cancelled the work. */
  readonly cancelled: string;
  /** All that the document calls for now, finished or not. */
  wanted(): Item[];
  make(item: Item, ticket: string): Promise<Outcome<Data>>;
  /** Without it, work that is no longer wanted runs to its end, and its result is kept. */
  stop?(ticket: string): void;
  bytesOf(data: Data): number;
  results(): Outcomes<Data>;
  /** It must lead to another `schedule`. */
  setResults(results: Outcomes<Data>): void;
}

/** Makes whatever lacks its result, be it after opening a project, an edit, an undo or a reload. */
export class BackgroundWork<Item extends Wanted, Data> {
  readonly #trade: Trade<Item, Data>;
  /** The ticket of each request under way, by its plan's key. An answer to any other is stale. */
  readonly #running = new Map<string, string>();

  constructor(trade: Trade<Item, Data>) {
    this.#trade = trade;
  }

  /** Every first result comes before any better one, and waits for none. */
  schedule(): void {
    const [running, trade] = [this.#running, this.#trade];
    const waiting = this.#unfinished();
    for (const [key, ticket] of running) {
      if (!trade.stop || waiting.some((item) => item.key === key)) continue;
      running.delete(key);
      trade.stop(ticket);
    }
    const stale = waiting.filter(({ stage }) => stage === 'stale');
    const next = stale.length > 0 ? stale : waiting;
    const later = waiting.filter((item) => !next.includes(item));
    const busy = () => running.size - later.filter(({ key }) => running.has(key)).length;
    for (const item of next) {
      if (!running.has(item.key) && busy() < trade.mostAtOnce) void this.#advance(item);
    }
  }

  tryAgain(item: Item | undefined): void {
    if (item) this.#keep([item.key], { failure: undefined });
  }

  #unfinished(): Item[] {
    const byKey = new Map(this.#trade.wanted().map((item) => [item.key, item]));
    return [...byKey.values()].filter(
      ({ stage, failure }) => stage !== 'best' && failure === undefined,
    );
  }

  async #advance(item: Item): Promise<void> {
    const { key } = item;
    const ticket = randomId();
    this.#running.set(key, ticket);
    let keys = [key];
    const outcome = await this.#trade.make(item, ticket).catch((error: unknown) => {
      if (!(error instanceof StudioError) || error.code !== 'cancelled') {
        return { failure: messageOf(error) };
      }
      // Cancel means all of them, or the next would start at once.
      keys = this.#unfinished().map((each) => each.key);
      return { failure: this.#trade.cancelled };
    });
    if (this.#running.get(key) !== ticket) return;
    this.#running.delete(key);
    this.#keep(keys, outcome);
  }

  /** Results are in order of age. A failure is forgotten once nothing has that plan. */
  #keep(keys: readonly string[], news: Outcome<Data>): void {
    const trade = this.#trade;
    const results = new Map(trade.results());
    for (const key of keys) {
      const result = { ...results.get(key), ...news };
      results.delete(key);
      results.set(key, result);
    }
    const inUse = new Set(trade.wanted().map(({ key }) => key));
    let spare = 0;
    for (const [key, { data, failure }] of [...results].reverse()) {
      if (inUse.has(key)) continue;
      spare += data ? trade.bytesOf(data) : 0;
      if (failure !== undefined || spare > SPARE_BYTES) results.delete(key);
    }
    trade.setResults(results);
  }
}
