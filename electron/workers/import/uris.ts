export const isDataUri = (uri: string) => /^data:/i.test(uri);

/** Anything that names a host. One letter before a colon is a drive, not a scheme. */
export function isUrl(uri: string): boolean {
  return /^([a-z][a-z\d+.-]+:)?[\\/]{2}/i.test(withoutFileScheme(uri));
}

/** Spellings of the path that a URI may mean, likeliest first. A URL has none. */
export function pathCandidates(uri: string): string[] {
  const written = withoutFileScheme(uri);
  const spellings = [percentDecoded(written), written].map((path) => path.replaceAll('\\', '/'));
  if (spellings.some(isUrl)) return [];
  // macOS stores an accent apart from its letter, and other systems keep what they were given.
  const forms = spellings.flatMap((path) => [path, path.normalize('NFC'), path.normalize('NFD')]);
  return [...new Set(forms)].filter((path) => path !== '' && !path.includes('\0'));
}

/** Escapes that spell no UTF-8 are left as they are. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  const payload = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(payload, /;\s*base64$/i.test(uri.slice(0, comma)) ? 'base64' : 'latin1');
}

function withoutFileScheme(uri: string): string {
  return uri.replace(/^file:(\/\/)?\/(?=[a-z]:)|^file:\/\/(?=\/)/i, '');
}
