const SIGNATURES = new Set(['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF', 'wOF2']);

export const signatureOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, 4));

/** Whether a file starts as a TTF, OTF, TTC, WOFF or WOFF2 does. */
export const isOutlineFont = (bytes: Uint8Array): boolean => SIGNATURES.has(signatureOf(bytes));
