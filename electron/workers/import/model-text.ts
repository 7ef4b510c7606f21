import { isUtf8 } from 'node:buffer';
import { decodeText } from '#shared/formats/text.ts';
import type { Warnings } from './warnings.ts';

const HEAD_BYTES = 4096;
/** Kana, a run of kanji, or one kanji between ASCII marks. An accent and a letter can pass for a kanji. */
const JAPANESE = /[\u3041-\u30ff]|(?<![a-z\u4e00-\u9fff])[\u4e00-\u9fff]+(?![a-z\u4e00-\u9fff])/i;
/** What begins kana and common kanji in Shift-JIS, and is only punctuation in Windows-1252. */
const isCommonLead = (byte: number) => byte >= 0x82 && byte <= 0x98;

/**
 * Decodes a model's text. Valid Unicode wins over `declared`, which editors leave as it was when they
 * convert a file. A code page that has to be guessed is named in a warning.
 */
export function decodeModelText(bytes: Uint8Array, warnings?: Warnings, declared = ''): string {
  if (isWide(bytes) || isUtf8(bytes)) return decodeText(bytes);
  const named = /^(utf|ucs|(us-)?ascii|iso-?8859-1$|latin-?1$|(windows-|cp)1252)/i.test(declared)
    ? undefined
    : decodeStrictly(bytes, declared);
  if (named !== undefined) return named;
  if (/8859-1$|latin-?1$|1252/i.test(declared)) return decodeText(bytes);

  if (isMostlyUtf8(bytes)) {
    warnings?.add('Some bytes of its text are not UTF-8, and are read as "\ufffd"');
    return new TextDecoder().decode(bytes);
  }
  const japanese = bytes.some(isCommonLead) ? decodeStrictly(bytes, 'shift_jis') : undefined;
  const isJapanese = japanese !== undefined && JAPANESE.test(japanese);
  const guess = isJapanese ? 'Shift-JIS' : 'Windows-1252';
  warnings?.add(
    `Its text is not Unicode and was read as ${guess}; if names look wrong, save it as UTF-8`,
  );
  return isJapanese ? japanese : decodeText(bytes);
}

/** The same text as UTF-8 with no mark. That is not a copy, if it already was. */
export function asUtf8(bytes: Uint8Array, warnings?: Warnings): Buffer {
  if (isWide(bytes) || !isUtf8(bytes)) return Buffer.from(decodeModelText(bytes, warnings));
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.toString('utf8', 0, 3) === '\ufeff' ? buffer.subarray(3) : buffer;
}

/** Every model format is mostly ASCII, so UTF-16 is full of zeros. */
function isWide(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, HEAD_BYTES);
  return head.filter((byte) => byte === 0).length > head.length / 8;
}

/** A stray byte in a comment must not spoil every name. Code pages seldom spell valid UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((each) => each === '\ufffd').length * 3 <= foreign.length;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
