import { decodeModelText } from '../model-text.ts';

/** In a binary file, this parts an object's name from its class. */
export const CLASS_SEPARATOR = '\0\x01';

/** Each string is decoded on its own, since one file may mix UTF-8 names with legacy paths. */
export function decodeString(bytes: Buffer): string {
  if (bytes.every((byte) => byte < 0x80)) return bytes.toString('latin1');
  // The separator's low bytes would pass for UTF-16.
  const split = bytes.indexOf(CLASS_SEPARATOR);
  if (split < 0) return decodeModelText(bytes);
  return decodeModelText(bytes.subarray(0, split)) + bytes.toString('latin1', split);
}

const ENTITIES: Readonly<Record<string, string>> = { '&quot;': '"', '&cr;': '\r', '&lf;': '\n' };

export function unescapeText(text: string): string {
  return text.replace(/&(quot|cr|lf);/g, (entity) => ENTITIES[entity]!);
}

/** Without its class. Maya spells a character that it forbids in names as `FBXASC` and a byte. */
export function objectName(written: string): string {
  const split = written.indexOf(CLASS_SEPARATOR);
  const name = split < 0 ? written.replace(/^\w*::/, '') : written.slice(0, split);
  return name.replace(/(FBXASC\d{3})+/g, (escapes) =>
    decodeString(Buffer.from(escapes.split('FBXASC').slice(1).map(Number))),
  );
}
