import { readdirSync, readFileSync } from 'node:fs';
import { bytesOf } from '../bytes.ts';

const VECTORS = new URL('../../../../shared/vectors/', import.meta.url);

export const readVector = (path: string) => bytesOf(readFileSync(new URL(path, VECTORS)));
export const listVectors = (folder: string) => readdirSync(new URL(folder, VECTORS)).sort();
