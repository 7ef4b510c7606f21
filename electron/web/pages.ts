import { readFile } from 'node:fs/promises';
import path from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The docking and menu libraries position things with inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Sent with every response, by both hosts. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export interface PageFile {
  type: string;
  body: Uint8Array;
}

/** The built file that a URL's path names, or `null` when `folder` holds no such file. */
export async function readPageFile(folder: string, urlPath: string): Promise<PageFile | null> {
  const names = urlPath.split('/').slice(1);
  // Built files have plain names, so nothing needs decoding, and no name can lead upwards.
  if (!names.every((name) => /^[\w-][\w.-]*$/.test(name))) return null;
  const file = path.join(folder, ...names);
  const type = CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream';
  return readFile(file).then(
    (body) => ({ type, body }),
    () => null,
  );
}
