import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const newToken = (): string => randomBytes(24).toString('hex');

/** A request that passed the guard. */
export interface Route {
  /** What follows the token, or `/` for the entry page. Not decoded. */
  path: string;
  query: URLSearchParams;
}

/**
 * Admits a request only with the token, as `/?token=T` or `/T/...`. The Host check stops a name
 * that was pointed at this machine; the Origin check stops other sites' pages.
 */
export function admit(
  { url = '', headers }: Pick<IncomingMessage, 'url' | 'headers'>,
  origin: string,
  token: string,
): Route | null {
  if (`http://${headers.host}` !== origin) return null;
  // Browsers leave Origin out of plain page loads, but never out of a socket's request.
  if ((headers.origin ?? headers.upgrade) !== undefined && headers.origin !== origin) return null;

  const [, prefix, path = '/', search] = /^\/([^/?]*)(\/[^?]*)?(\?.*)?$/.exec(url) ?? [];
  const query = new URLSearchParams(search);
  const offered = prefix || query.get('token');
  return offered && isSameSecret(offered, token) ? { path, query } : null;
}

/** Compares digests, so that the time taken tells neither a prefix nor the length. */
function isSameSecret(offered: string, secret: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(offered), digest(secret));
}
