import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { withLibrary } from '../measure.mjs';
import { samplePictures } from '../pictures.mjs';

/** Gives `use` the library's URL, a scratch folder, and `files`, or sample textures if there are none. */
export const withInputs = (files, use) =>
  withLibrary('formats', async (url) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
    try {
      return use(url, folder, files.length > 0 ? files : writeSamples(await import(url), folder));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

function writeSamples({ encodeTexture }, folder) {
  return samplePictures().map(([name, picture]) => {
    const file = path.join(folder, name);
    writeFileSync(file, encodeTexture(name, 'rgba8', [picture]).texels);
    return file;
  });
}
