const [LF, CR, SPACE, COMMA, MINUS, POINT, ZERO, COMMENT] = [10, 13, 32, 44, 45, 46, 48, 59];
/** Up to here, a double holds a power of ten exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => 10 ** power);

/** A list with commas between. Anything that is no number is `NaN`. */
export function parseNumbers(text: Buffer): Float64Array {
  let most = 1;
  for (let at = 0; at < text.length; at++) if (text[at] === COMMA) most++;
  const numbers = new Float64Array(most);
  let count = 0;
  for (let at = 0; at < text.length && count < most;) {
    let byte = text[at]!;
    if (byte === COMMENT) {
      while (at < text.length && text[at] !== LF && text[at] !== CR) at++;
      continue;
    }
    if (byte <= SPACE || byte === COMMA) {
      at++;
      continue;
    }

    // Plain decimals are nearly all that there is, and they need no string.
    const start = at;
    const sign = byte === MINUS ? -1 : 1;
    let digits = 0;
    let point = -1;
    let plain = true;
    for (at += Number(sign < 0); at < text.length; at++) {
      byte = text[at]!;
      if (byte >= ZERO && byte <= ZERO + 9) digits = digits * 10 + (byte - ZERO);
      else if (byte <= SPACE || byte === COMMA || byte === COMMENT) break;
      else if (byte === POINT && point < 0) point = at;
      else plain = false;
    }
    const power = POWERS[point < 0 ? 0 : at - point - 1];
    numbers[count++] =
      plain && power ? (sign * digits) / power : Number(text.toString('latin1', start, at));
  }
  return numbers.subarray(0, count);
}
