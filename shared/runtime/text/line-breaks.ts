/** Where a line may wrap. Each argument is a cluster, which its first character stands for. */

const SPACE = /^[ \t\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]/;
const GLUE = /^[\u00a0\u2007\u2011\u202f\u2060\ufeff\u200d]/;
const HYPHEN = /^[-\u00ad\u2010\u2012-\u2014]/;
const WORD = /^[\p{L}\p{N}]/u;
const DIGIT = /^\p{N}/u;

/** Scripts that need no spaces, with their punctuation and full-width forms. */
const CJK =
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u30ff\uff00-\uffe6]/u;

const CLOSING = /^[\p{Pe}\p{Pf}!%,.:;?°‰′″℃…‥‼⁇⁈⁉、。，．：；！？％・･｡､]/u;
const SMALL_KANA = /^[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｯ]/;
/** Marks that lengthen, repeat or voice what comes before. */
const CONTINUING = /^[ーｰ〜～゠々〻ゝゞヽヾ゛゜ﾞﾟ]/;
const OPENING = /^[\p{Ps}\p{Pi}$£¥＄￡￥]/u;

/** Such a character may hang past the wrap width, and is dropped where a line wraps. */
export const isSpace = (cluster: string): boolean => SPACE.test(cluster);

const cannotStartLine = (cluster: string) =>
  CLOSING.test(cluster) || SMALL_KANA.test(cluster) || CONTINUING.test(cluster);

/** Whether a line may start with `clusters[at]`. */
export function canBreakBefore(clusters: readonly string[], at: number): boolean {
  const [before, after] = [clusters[at - 1]!, clusters[at]!];
  if (isSpace(after)) return false;
  if (isSpace(before)) return !(CJK.test(after) && cannotStartLine(after));
  if (GLUE.test(before) || GLUE.test(after)) return false;
  if (cannotStartLine(after) || OPENING.test(before)) return false;
  // A minus sign, or a hyphen that opens a word, stays with what follows.
  if (HYPHEN.test(before)) {
    const stem = clusters[at - 2] ?? ' ';
    return !HYPHEN.test(after) && (DIGIT.test(after) ? WORD.test(stem) : !isSpace(stem));
  }
  return CJK.test(before) || CJK.test(after);
}
