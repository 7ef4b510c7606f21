import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fromRoot } from '../scripts/lib/project.mjs';
import { withChromium, withPages } from './browser.mjs';
import { diorama, withBuild } from './command.mjs';
import { median, rounded } from './figures.mjs';

const CORPUS = fromRoot('../shared/models');
const DRACO = fromRoot('node_modules/three/examples/jsm/libs/draco/gltf');
const PICTURES = path.join(tmpdir(), 'diorama-looks');
const IS_MODEL = /\.(glb|gltf|fbx|dae|obj)$/i;

const filesIn = (folder, options) =>
  readdirSync(folder, options)
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile());

/** A folder's files, to be served under `prefix`. */
const served = (prefix, folder) =>
  filesIn(folder).map((file) => [`${prefix}/${path.basename(file)}`, readFileSync(file)]);

function exportPackage(folder, model, at) {
  diorama(folder, 'import', model, '-o', `${at}.diorama`);
  diorama(folder, 'export', `${at}.diorama`, '-o', `${at}.dpak`, '--compress', 'none');
  return [`${at}.dpak`, readFileSync(path.join(folder, `${at}.dpak`))];
}

export async function run(named) {
  const models =
    named.length > 0
      ? named.map((file) => path.resolve(file))
      : filesIn(CORPUS, { recursive: true }).filter((file) => IS_MODEL.test(file));
  const packages = await withBuild(['node'], (folder) =>
    models.map((model, at) => exportPackage(folder, model, at)),
  );
  const folders = [...new Set(models.map((model) => path.dirname(model)))];
  const files = [
    ...packages,
    ...served('draco', DRACO),
    ...folders.flatMap((each, at) => served(at, each)),
  ];

  const rows = {};
  mkdirSync(PICTURES, { recursive: true });
  await withChromium((browser) =>
    withPages(browser, 'looks', Object.fromEntries(files), async (open) => {
      const { call } = await open();
      for (const [at, model] of models.entries()) {
        const name = path.basename(model);
        const source = `${folders.indexOf(path.dirname(model))}/${name}`;
        const { png, difference } = await call('compare', `${at}.dpak`, source);
        writeFileSync(path.join(PICTURES, `${name}.png`), Buffer.from(png, 'base64'));
        rows[name] = { 'mean difference, of 255': rounded(difference) };
      }
    }),
  );
  return {
    title: "Imported models beside three.js's rendering of the same files, under equal lights",
    rows,
    notes: [`Pictures are in ${PICTURES}: front and back, each with ours on the left.`],
    unit: 'of 255 from three.js, for the median model',
    ours: median(Object.values(rows).flatMap(Object.values)),
  };
}
