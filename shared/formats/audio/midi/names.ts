import { costOf } from '../../text-cost.ts';
import { decodeText, decodeWindows1252, markedEncoding } from '../../text.ts';
import { META_TYPES, type Meta } from './events.ts';

/** The code pages that sequencers write besides Windows-1252, and a handicap for each in bits. */
const CODE_PAGES = { shift_jis: 0, 'euc-kr': 4, gbk: 4, big5: 6, 'windows-1251': 6, 'euc-jp': 6 };
/** Bits more or less for each letter, which tell Russian and Korean from Chinese of the same bytes. */
const SPELLINGS = [
  [/[А-Я]?[а-я]{3,}/g, -8],
  // A Hangul syllable's first sound, and then its final sounds but for the seven usual ones.
  [/[\u1100-\u1112]/g, -1.5],
  [/(?![\u11ab\u11af\u11b7\u11b8\u11ba\u11bc])[\u11a9-\u11c2]/g, 8],
] as const;
const NO_NAME = new Uint8Array();

export function trackNameOf(metas: readonly Meta[]): Uint8Array {
  const named = (wanted: number) => metas.find(({ type, data }) => type === wanted && data.length);
  return (named(META_TYPES.trackName) ?? named(META_TYPES.instrumentName))?.data ?? NO_NAME;
}

/** A format 0 file names a channel by a prefix event before the name. */
export function channelNameOf(metas: readonly Meta[], channel: number): Uint8Array {
  let prefix: number | undefined;
  return trackNameOf(
    metas.filter(({ type, data }) => {
      if (type === META_TYPES.channelPrefix) prefix = data[0];
      return prefix === channel;
    }),
  );
}

/** A file does not say how its text is encoded, so the likeliest reading of all its names wins. */
export function decodeNames(names: readonly Uint8Array[]): string[] {
  const legacy = names.filter((name) => !markedEncoding(name) && !decodeAs('utf-8', name));
  const page = likeliestPage(legacy.filter((name) => name.length > 0));
  return names.map((name) => {
    const text = page && legacy.includes(name) ? decodeAs(page, name)! : decodeText(unpadded(name));
    return text.replace(/\p{Cc}+/gu, ' ').trim();
  });
}

/** Zeros that pad a name would pass for UTF-16. */
function unpadded(name: Uint8Array): Uint8Array {
  return markedEncoding(name) || !name.includes(0) ? name : name.subarray(0, name.indexOf(0));
}

function likeliestPage(names: readonly Uint8Array[]): string | undefined {
  if (names.length === 0) return undefined;
  let best: string | undefined;
  let least = costOf(names.map((name) => decodeWindows1252(unpadded(name))).join(' ')).bits;
  for (const [page, handicap] of Object.entries(CODE_PAGES)) {
    const texts = names.map((name) => decodeAs(page, name));
    if (texts.includes(undefined)) continue;
    const bits = bitsOf(texts.join(' ')) + handicap;
    if (bits < least) [best, least] = [page, bits];
  }
  return best;
}

function bitsOf(text: string): number {
  const letters = text.replace(/\p{Script=Hangul}/gu, (syllable) => syllable.normalize('NFD'));
  return SPELLINGS.reduce(
    (sum, [pattern, bits]) => sum + bits * (letters.match(pattern)?.join('').length ?? 0),
    costOf(text).bits,
  );
}

function decodeAs(encoding: string, name: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(unpadded(name));
  } catch {
    return undefined;
  }
}
