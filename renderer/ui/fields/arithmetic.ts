const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|pi|\S/g;
const SPELLINGS: Record<string, string> = { ',': '.', '−': '-', '×': '*', '÷': '/', π: 'pi' };

/**
 * Works out what was typed in a number field: + - * / ^, brackets and pi, with a point or a comma
 * for decimals, and the field's own unit allowed at the end. `null` when it is not a finite number.
 */
export function evaluate(text: string, unit = ''): number | null {
  // NFKC turns the full-width digits of an East Asian keyboard into plain ones.
  const typed = text.normalize('NFKC').toLowerCase().trim();
  const suffix = unit.normalize('NFKC');
  const bare = suffix && typed.endsWith(suffix) ? typed.slice(0, -suffix.length) : typed;
  const plain = bare.replace(/[,−×÷π]/g, (sign) => SPELLINGS[sign] ?? sign);
  const tokens = [...(plain.match(TOKEN) ?? [])];
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function sum(): number {
    let value = product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('-')) value -= product();
      else return value;
    }
  }
  function product(): number {
    let value = signed();
    for (;;) {
      if (take('*')) value *= signed();
      else if (take('/')) value /= signed();
      else return value;
    }
  }
  function signed(): number {
    if (take('-')) return -signed();
    if (take('+')) return signed();
    const base = atom();
    return take('^') ? base ** signed() : base;
  }
  function atom(): number {
    if (take('pi')) return Math.PI;
    if (!take('(')) return Number(tokens.shift());
    const value = sum();
    return take(')') ? value : NaN;
  }

  const value = sum();
  return tokens.length === 0 && Number.isFinite(value) ? value : null;
}
