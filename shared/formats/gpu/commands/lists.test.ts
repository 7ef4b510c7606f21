import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { viewOf } from '../../bytes.ts';
import { crc32 } from '../../package/crc32.ts';
import { refusalOf } from '../../testing/expectations.ts';
import { TransferError } from '../../transfer/errors.ts';
import { readWrites } from './command.ts';
import {
  DestinationTooSmallError,
  EmptyRangeError,
  MisalignedError,
  RangeMismatchError,
  ReferencedRequestError,
  UnknownListError,
} from './errors.ts';
import { CommandLists } from './lists.ts';
import { wordsText } from './testing/words.ts';

const TARGET = { address: 0x1800_0000, format: 'rgba8', width: 480, height: 800 };
const SCREEN = { address: 0x2000_0000, format: 'rgb8', width: 240, height: 400 };

/** Requests 0 and 2 run bytes 0 to 16 and 16 to 48; 1 is a fill and 3 a transfer. */
function frame() {
  const lists = new CommandLists();
  const list = lists.create();
  list.write(0x40, 2);
  list.fill({ address: TARGET.address, size: 64, value: 0xabcdef, bits: 24 });
  list.write(0x41, 3);
  list.writeAddress(0x85, { texture: 7, start: 0, bits: 28 });
  list.transfer(TARGET, SCREEN, { shrink: '2x2', flip: true, sourceLevel: -1 });
  return { lists, list, id: list.id };
}

describe('an export', () => {
  it('has the documented layout', () => {
    const { lists, id } = frame();
    const bytes = lists.export(id, { firstRequest: 1 });
    expect(wordsText(bytes).split(' ').toSpliced(3, 1).join(' ')).toBe(
      [
        '444D4344 00000001 000000C0 00000020 00000001 00000003 00000000',
        '00000003 000F0041 00000000 000F0085 12345678 000F0010 12345678 000F0010',
        '00000008 00000007 00000000 0000001C',
        '00000001 18000000 00000040 00ABCDEF 00000018',
        '00000000 00000000 00000020',
        '00000002 18000000 00000000 00000000 000001E0 00000320 00000001',
        '20000000 00000001 00000002 000000F0 00000190 00000001',
        'FFFFFFFF 00000000 00000000 FFFFFFFF 00000000 00000002 00000001',
      ].join(' '),
    );
  });

  it('goes into a destination of the size asked for, or a larger one', () => {
    const { lists, list, id } = frame();
    const size = lists.exportSize(id);
    expect(lists.export(id, {}, new Uint8Array(size))).toEqual(lists.export(id));
    const roomy = new Uint8Array(size + 9).fill(0xee).subarray(1);
    expect(lists.export(id, {}, roomy)).toHaveLength(size);
    expect(roomy[size]).toBe(0xee);
    const copy = lists.import(roomy);
    expect([copy.bytes, copy.requests, copy.places]).toEqual([
      list.bytes,
      list.requests,
      list.places,
    ]);

    const tight = new Uint8Array(size - 1);
    expect(() => lists.export(id, {}, tight)).toThrow(DestinationTooSmallError);
    expect(tight.some(Boolean)).toBe(false);
  });

  it('takes its range as requests, as bytes or as both', () => {
    const { lists, id } = frame();
    const [requests, bytes] = [
      { firstRequest: 2, requestCount: 1 },
      { offset: 16, size: 32 },
    ];
    for (const range of [requests, bytes, { offset: 16 }]) {
      expect(lists.export(id, range)).toEqual(lists.export(id, { ...requests, ...bytes }));
    }
  });

  it.each([
    [{ firstRequest: 4 }, EmptyRangeError],
    [{ requestCount: 0 }, EmptyRangeError],
    [{ requestCount: 5 }, EmptyRangeError],
    [{ firstRequest: -1, requestCount: 1 }, EmptyRangeError],
    [{ firstRequest: 0.5, requestCount: 1 }, EmptyRangeError],
    [{ offset: 16, size: 0 }, EmptyRangeError],
    [{ offset: 16, size: 40 }, EmptyRangeError],
    [{ offset: 56 }, EmptyRangeError],
    [{ offset: 4, size: 8 }, MisalignedError],
    [{ offset: 0, size: 12 }, MisalignedError],
    [{ offset: NaN }, MisalignedError],
    [{ offset: 8, size: 40 }, RangeMismatchError],
    [{ offset: 0, size: 24 }, RangeMismatchError],
    [{ size: 48, requestCount: 2 }, RangeMismatchError],
    [{ size: 16, requestCount: 3 }, RangeMismatchError],
    [{ size: 16, requestCount: 0 }, RangeMismatchError],
    [{ size: 16, firstRequest: 1, requestCount: 1 }, RangeMismatchError],
  ])('of %o is refused', (range, type) => {
    const { lists, id } = frame();
    expect(() => lists.export(id, range)).toThrow(type);
    expect(() => lists.exportSize(id, range)).toThrow(type);
  });

  it('does not quietly leave out commands that were never queued', () => {
    const { lists, list, id } = frame();
    list.write(0x40, 1);
    expect(() => lists.export(id)).toThrow(
      new RangeMismatchError('no request runs bytes 48 to 56'),
    );
    expect(() => lists.export(lists.create().id)).toThrow(EmptyRangeError);
  });
});

it('follows a reference to its addresses, while a copy keeps its own and outlives the source', () => {
  const { lists, list, id } = frame();
  const [copy, reference] = [lists.create(), lists.create()];
  lists.reuse(id, copy.id);
  lists.reuse(id, reference.id, { by: 'reference' });
  expect([copy.size, reference.size, reference.requestCount]).toEqual([48, 0, 4]);
  list.setTextureAddresses(() => 800);
  copy.setTextureAddresses(() => 1600);
  const addressIn = (each) => lists.replay(each.id).registers.get(0x85).value;
  expect([copy, reference].map(addressIn)).toEqual([200, 100]);
  expect(() => lists.export(reference.id)).toThrow(ReferencedRequestError);

  lists.delete(id);
  expect(addressIn(copy)).toBe(200);
  expect(() => addressIn(reference)).toThrow(UnknownListError);
  expect(() => lists.export(id)).toThrow(new UnknownListError('there is no command list 1'));
});

it('queues no fill or transfer that the device would refuse', () => {
  const list = new CommandLists().create();
  list.write(0x40, 0);
  const fill = { address: 8, size: 8, value: 0 };
  expect(() => list.fill({ ...fill, address: 4 })).toThrow(MisalignedError);
  expect(() => list.fill({ ...fill, size: 12 })).toThrow(MisalignedError);
  expect(() => list.fill({ ...fill, size: 0 })).toThrow(EmptyRangeError);
  expect(() => list.fill({ ...fill, value: 0x1_0000, bits: 16 })).toThrow(RangeError);
  expect(() => list.fill({ ...fill, bits: 8 })).toThrow(RangeError);
  expect(() => list.transfer({ ...TARGET, address: 1 }, SCREEN)).toThrow(MisalignedError);
  expect(() => list.transfer(TARGET, SCREEN, { sourceRow: 3 })).toThrow(TransferError);
  expect(() => list.transfer({ ...TARGET, layout: 'linear' }, SCREEN)).toThrow(TransferError);
  expect([list.size, list.requestCount]).toEqual([8, 0]);
});

describe('an import', () => {
  const { lists, id } = frame();
  const sound = lists.export(id);

  it('refuses every truncation and every changed byte, and adds nothing', () => {
    for (let at = 0; at < sound.length; at++) {
      const cut = refusalOf(() => lists.import(sound.subarray(0, at), id));
      expect(cut?.code).toBe(at < 4 ? 'wrong-type' : 'truncated');
      expect(refusalOf(() => lists.import(sound.with(at, sound[at] ^ 0x10), id))).toBeDefined();
    }
    expect(lists.export(id)).toEqual(sound);
  });

  it.each([
    [4, 2, 'of version 2'],
    [16, 0xffff_fff0, 'counts more than it holds'],
    [20, 0xffff_ffff, 'counts more than it holds'],
    [24, 3, 'after its requests'],
    [24, 0, 'no requests'],
    [40, 0, 'does not end properly'],
    [76, 0x00ff_0010, 'bytes early'],
    [80, 20, 'texture address at offset 20'],
    [96, 3, 'unknown type 3'],
    [104, 64, 'not within bytes 0 to 48'],
    [112, 1, 'a fill cannot be done: the address must be a multiple of 8'],
    [148, 9, 'unknown format 9'],
    [156, 100, 'a transfer cannot be done'],
  ])('refuses word %i as %i under a good checksum', (at, value, cause) => {
    const bytes = sound.slice();
    viewOf(bytes).setUint32(at, value, true);
    viewOf(bytes).setUint32(12, crc32(bytes.subarray(16)), true);
    expect(refusalOf(() => lists.import(bytes))?.message).toContain(cause);
  });
});

/** The model of a list is its jobs in order, each with the values that it writes and whose they are. */
it('agrees with a model through any sequence of operations', () => {
  const small = (most) => fc.integer({ min: 0, max: most });
  const names = 'write write write run fill copy reference export delete'.split(' ');
  const step = fc.tuple(fc.constantFrom(...names), small(2), small(2), small(2), small(3));
  const outcomes = new Set();

  const check = (steps) => {
    const lists = new CommandLists();
    const fresh = () => ({ id: lists.create().id, jobs: [], waiting: [], size: 0 });
    const models = [fresh(), fresh(), fresh()];
    const isLive = (id) => models.some((model) => model.id === id);
    const own = (model, values) => {
      model.jobs.push({ values, owner: model.id });
      model.size += 16 * Math.ceil((values.length + 1) / 2);
    };
    const flush = (model) => model.waiting.length > 0 && own(model, model.waiting.splice(0));
    let serial = 0;

    for (const [name, a, b, firstRequest, requestCount] of steps) {
      const [model, other] = [models[a], models[b]];
      const list = lists.get(model.id);
      const range = { firstRequest, requestCount };
      const jobs = other.jobs.slice(firstRequest, firstRequest + requestCount);
      const owners = jobs.flatMap((job) => job.owner ?? []);
      const attempt = (refusal, action, update) => {
        outcomes.add(`${name} ${refusal?.name}`);
        if (refusal) return expect(action).toThrow(refusal);
        action();
        flush(model);
        update?.();
      };
      const emptiness =
        requestCount === 0 || jobs.length < requestCount ? EmptyRangeError : undefined;

      if (name === 'write') {
        list.write(0x40, ++serial);
        model.waiting.push(serial);
      } else if (name === 'run') {
        const refusal = model.waiting.length > 0 ? undefined : EmptyRangeError;
        attempt(refusal, () => expect(list.run()).toBe(model.jobs.length));
      } else if (name === 'fill') {
        flush(model);
        expect(list.fill({ address: 0, size: 8, value: ++serial })).toBe(model.jobs.length);
        model.jobs.push({ fill: serial });
      } else if (name === 'delete') {
        lists.delete(model.id);
        models[a] = fresh();
      } else if (name === 'export') {
        // A list that refers to itself may leave gaps between its runs.
        if (jobs.some((job) => job.repeats) && owners.every((id) => id === other.id)) continue;
        attempt(
          emptiness ?? (owners.some((id) => id !== other.id) ? ReferencedRequestError : undefined),
          () => lists.import(lists.export(other.id, range), model.id),
          () => jobs.forEach((job) => (job.fill ? model.jobs.push(job) : own(model, job.values))),
        );
      } else {
        attempt(
          emptiness ?? (owners.every(isLive) ? undefined : UnknownListError),
          () => lists.reuse(other.id, model.id, { by: name, ...range }),
          () => {
            for (const job of jobs) {
              if (name === 'copy' && !job.fill) own(model, job.values);
              else model.jobs.push({ ...job, repeats: true });
            }
          },
        );
      }

      const { id, size, waiting, jobs: all } = models[a];
      const now = lists.get(id);
      expect([now.size, now.requestCount]).toEqual([size + 8 * waiting.length, all.length]);
    }

    for (const { id, jobs } of models) {
      const valuesOf = ({ list = id, offset, size }) =>
        readWrites(lists.get(list).bytes.subarray(offset, offset + size))
          .filter(({ register }) => register === 0x40)
          .map(({ value }) => value);
      const actual = lists
        .get(id)
        .requests.map((each) => each.value ?? (isLive(each.list ?? id) ? valuesOf(each) : 'gone'));
      expect(actual).toEqual(
        jobs.map((job) => job.fill ?? (isLive(job.owner) ? job.values : 'gone')),
      );
    }
  };

  fc.assert(fc.property(fc.array(step, { minLength: 40, maxLength: 60 }), check), {
    seed: 8,
    numRuns: 80,
  });
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      ...['copy', 'reference', 'export'].map((name) => `${name} undefined`),
      'copy UnknownListError',
      'export ReferencedRequestError',
      'export EmptyRangeError',
    ]),
  );
});
