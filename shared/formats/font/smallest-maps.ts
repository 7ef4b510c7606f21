import { CMAP_BYTES } from './blocks.ts';
import { NO_GLYPH, type CharacterMap } from './font-file.ts';

/** Also the size of a scan block that is still empty. */
const DIRECT_BYTES = CMAP_BYTES + 4;
const PAIR_BYTES = 4;

/** Codes `start` up to `end`, by their places in the list. */
interface Stretch {
  readonly method: CharacterMap['method'];
  readonly start: number;
  readonly end: number;
}

/**
 * The fewest bytes of maps that give rising `codes` their `indices`: direct and table blocks whose
 * ranges are apart, then at most one scan block.
 */
export function smallestMaps(
  codes: ArrayLike<number>,
  indices: ArrayLike<number>,
  maxBlocks = Infinity,
): CharacterMap[] {
  // A toll on each block makes fewer and larger ones the cheapest.
  for (let toll = 0; ; toll = toll * 2 + 4) {
    const withScan = partition(codes, indices, PAIR_BYTES, toll);
    const without = partition(codes, indices, Infinity, toll);
    const { stretches } = withScan.bytes + DIRECT_BYTES + toll < without.bytes ? withScan : without;
    const maps = mapsOf(stretches, codes, indices);
    if (maps.length <= maxBlocks) return maps;
  }
}

/** The cheapest way to cover each prefix follows from shorter ones, so this takes one pass. */
function partition(
  codes: ArrayLike<number>,
  indices: ArrayLike<number>,
  pairBytes: number,
  toll: number,
): { bytes: number; stretches: Stretch[] } {
  const count = codes.length;
  const cheapest = new Float64Array(count + 1);
  const starts = new Int32Array(count + 1);
  const methods = new Array<Stretch['method']>(count + 1).fill('scan');
  const offer = (method: Stretch['method'], start: number, end: number, bytes: number) => {
    if (cheapest[start]! + bytes >= cheapest[end]!) return;
    cheapest[end] = cheapest[start]! + bytes;
    starts[end] = start;
    methods[end] = method;
  };
  const tableMerit = (start: number) => cheapest[start]! - 2 * codes[start]!;
  // Padding depends on whether a table's first code is even or odd, so each has its best start.
  const tableStarts = [-1, -1];
  let directStart = 0;

  for (let at = 0; at < count; at++) {
    const code = codes[at]!;
    const follows = at > 0 && code === codes[at - 1]! + 1 && indices[at] === indices[at - 1]! + 1;
    if (!follows || cheapest[at]! < cheapest[directStart]!) directStart = at;
    const rival = tableStarts[code & 1]!;
    if (rival < 0 || tableMerit(at) < tableMerit(rival)) tableStarts[code & 1] = at;

    cheapest[at + 1] = Infinity;
    offer('direct', directStart, at + 1, DIRECT_BYTES + toll);
    for (const start of tableStarts) {
      if (start < 0) continue;
      const words = ((code - codes[start]!) >> 1) + 1;
      offer('table', start, at + 1, CMAP_BYTES + toll + words * 4);
    }
    offer('scan', at, at + 1, pairBytes);
  }

  const stretches: Stretch[] = [];
  for (let end = count; end > 0; end = starts[end]!) {
    stretches.push({ method: methods[end]!, start: starts[end]!, end });
  }
  return { bytes: cheapest[count]!, stretches: stretches.reverse() };
}

function mapsOf(
  stretches: readonly Stretch[],
  codes: ArrayLike<number>,
  indices: ArrayLike<number>,
): CharacterMap[] {
  const maps: CharacterMap[] = [];
  const pairs: number[] = [];
  for (const { method, start, end } of stretches) {
    const [first, last] = [codes[start]!, codes[end - 1]!];
    if (method === 'scan') {
      pairs.push(first, indices[start]!);
    } else if (method === 'direct') {
      maps.push({ first, last, method, index: indices[start]! });
    } else {
      const table = new Uint16Array(last - first + 1).fill(NO_GLYPH);
      for (let at = start; at < end; at++) table[codes[at]! - first] = indices[at]!;
      maps.push({ first, last, method, indices: table });
    }
  }
  if (pairs.length === 0) return maps;
  const scan = { first: pairs[0]!, last: pairs.at(-2)!, pairs: Uint16Array.from(pairs) };
  return [...maps, { ...scan, method: 'scan' }];
}
