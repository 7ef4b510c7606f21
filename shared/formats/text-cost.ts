/** The price of a character that text does not hold. */
const NEVER = 40;
const RARE = 22;

type Kind = 'lower' | 'upper' | 'accent' | 'wide' | 'narrowKana' | 'other';

interface Price {
  readonly bits: number;
  readonly kind: Kind;
}

/** The first match wins. */
const PRICES: readonly (readonly [RegExp, number, Kind])[] = [
  [/[a-z]/, 5, 'lower'],
  [/[A-Z]/, 5, 'upper'],
  [/[ -~\t\r\n]/, 5, 'other'],
  [/[ぁ-んァ-ヶー\u3000、。「」！？]/, 7, 'wide'],
  [/[々『』【】〜・！-～]/, 10, 'wide'],
  [/[｡-ﾟ]/, 14, 'narrowKana'],
  [/[‘’“”–—…€£©®°«»¡¿\xa0™]/, 9, 'other'],
  [/[À-ÖØ-öø-ÿŒœ]/, 9, 'accent'],
  [/[\xa1-ſ]/, 14, 'other'],
  [/[Α-ωЁ-ё\u2010-\u266f]/, 13, 'other'],
  [/\p{Emoji_Presentation}/u, 16, 'other'],
  [/\0/, RARE, 'other'],
  [/[\p{C}\ufffd]/u, NEVER, 'other'],
];

/** The rows of national standards that hold everyday ideographs and syllables, and their price. */
const EVERYDAY = [
  ['euc-jp', 0xb0, 0xcf, 12],
  ['gbk', 0xb0, 0xd7, 13],
  ['euc-kr', 0xb0, 0xc8, 13],
  ['euc-jp', 0xd0, 0xf4, 16],
] as const;

const prices = new Map<string, Price>();

function learnEverydayCharacters(): void {
  for (const [encoding, first, last, bits] of EVERYDAY) {
    const bytes: number[] = [];
    for (let row = first; row <= last; row++) {
      for (let cell = 0xa1; cell <= 0xfe; cell++) bytes.push(row, cell);
    }
    for (const character of new TextDecoder(encoding).decode(Uint8Array.from(bytes))) {
      if (/\p{L}/u.test(character) && !prices.has(character)) {
        prices.set(character, { bits, kind: 'wide' });
      }
    }
  }
}

function priceOf(character: string): Price {
  if (prices.size === 0) learnEverydayCharacters();
  let price = prices.get(character);
  if (!price) {
    const [, bits = RARE, kind = 'other'] = PRICES.find(([set]) => set.test(character)) ?? [];
    prices.set(character, (price = { bits, kind }));
  }
  return price;
}

/** An accent and a letter can spell a kanji in Shift-JIS, but not one that fits its word. */
function priceOfPair(before: Kind, after: Kind): number {
  if (before === after) return before === 'narrowKana' ? -8 : before === 'accent' ? 12 : 0;
  const isJapanese = (kind: Kind) => kind === 'wide' || kind === 'narrowKana';
  if (isJapanese(before) === isJapanese(after)) return 0;
  const other = isJapanese(before) ? after : before;
  return other === 'lower' ? 10 : other === 'upper' ? 4 : 0;
}

export interface TextCost {
  readonly bits: number;
  /** The mean for characters beyond plain ASCII. */
  readonly foreign: number;
}

/** Roughly how surprising a text is, in bits. A wrong decoding costs far more than the right one. */
export function costOf(text: string): TextCost {
  let [bits, foreignBits, foreignCount] = [0, 0, 0];
  let before: Kind = 'other';
  for (const character of text) {
    const price = priceOf(character);
    bits += price.bits + priceOfPair(before, price.kind);
    if (price.bits > 5) {
      foreignBits += price.bits + (before === price.kind ? priceOfPair(before, before) : 0);
      foreignCount++;
    }
    before = price.kind;
  }
  return { bits, foreign: foreignBits / Math.max(1, foreignCount) };
}
