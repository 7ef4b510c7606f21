const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => 10 ** power);
/** How C libraries print what is not a number. */
const NOT_A_NUMBER = /^[-+]?(nan(\(\w*\))?|inf(inity)?|1[.,]#\w+)$/i;
const DECIMAL = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/**
 * Reads the word from `start` to `end` as a number, whose decimal mark may be a comma. A word such as
 * `nan` gives NaN, and one that is no number at all gives undefined.
 */
export function parseNumber(text: Buffer, start: number, end: number): number | undefined {
  const sign = text[start];
  let at = sign === MINUS || sign === PLUS ? start + 1 : start;
  let [digits, count, mark] = [0, 0, -1];
  for (; at < end; at++) {
    const byte = text[at]!;
    if (byte >= ZERO && byte <= ZERO + 9) {
      digits = digits * 10 + (byte - ZERO);
      count++;
    } else if ((byte === POINT || byte === COMMA) && mark < 0) mark = count;
    else break;
  }
  // Nearly every number is plain, and making a string of each would take most of an import's time.
  if (at === end && count > 0 && count < POWERS_OF_TEN.length) {
    const value = mark < 0 ? digits : digits / POWERS_OF_TEN[count - mark]!;
    return sign === MINUS ? -value : value;
  }
  const word = text.toString('latin1', start, end).replace(/,$/, '');
  if (DECIMAL.test(word)) return Number(word.replace(',', '.'));
  return NOT_A_NUMBER.test(word) ? NaN : undefined;
}
