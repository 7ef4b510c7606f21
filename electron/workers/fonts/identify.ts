const SIGNATURES = new Set(['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF', 'wOF2']);

export const signatureOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, 4));

/** Whether a file starts as a TTF, OTF, TTC, WOFF or WOFF2 does. */
export const isOutlineFont = (bytes: Uint8Array): boolean => SIGNATURES.has(signatureOf(bytes));

/** Relatives of the .bcfnt count too, so that its reader can say what they are. */
export const isBitmapFont = (bytes: Uint8Array): boolean =>
  /^[CFR]FN[TAU]$/.test(signatureOf(bytes));

/** Whether a file is a font or an XML list, or is named as one. */
export function isFontFile(name: string, bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 1024).filter((byte) => byte > 0));
  return (
    isOutlineFont(bytes) ||
    isBitmapFont(bytes) ||
    /^[^<]{0,8}<.*(?<=<)(letter-order|letter-list|glyph-groups)[\s>]/s.test(head) ||
    /\.(ttf|otf|[to]tc|woff2?|bcfn[ta]|xlor|xllt|xggp)$/i.test(name)
  );
}
