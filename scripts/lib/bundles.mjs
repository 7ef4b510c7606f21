import react from '@vitejs/plugin-react';
import { existsSync } from 'node:fs';
import { fromRoot, manifest, root } from './project.mjs';

const existing = (inputs) =>
  Object.fromEntries(
    Object.entries(inputs)
      .map(([name, file]) => [name, fromRoot(file)])
      .filter(([, file]) => existsSync(file)),
  );

const common = { root, configFile: false, publicDir: false, logLevel: 'warn' };

/** Beside each bundle, the licences of the packages in it. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** Chunks lie beside the entries, so `import.meta.url` means one folder in all of them. */
const flatOutput = { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' };

const node = (dist) => ({
  ...common,
  // Packages that load WASM or workers from their own folders stay whole, as "dependencies".
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  // Bundled CommonJS packages expect this name.
  define: { __filename: 'import.meta.filename' },
  build: {
    ssr: true,
    target: 'node20.19',
    outDir: `${dist}/node`,
    emptyOutDir: false,
    license,
    rolldownOptions: {
      input: existing({
        cli: 'electron/cli/main.ts',
        worker: 'electron/workers/worker.ts',
        main: 'electron/shell/main.ts',
        desktop: 'electron/shell/desktop.ts',
        'hidden-window': 'electron/shell/hidden-window.ts',
      }),
      // The last two are optional add-ons that `ws` tries to load.
      external: ['electron', 'bufferutil', 'utf-8-validate'],
      output: flatOutput,
    },
  },
});

/** A sandboxed preload must be one CommonJS file. */
const preload = (dist) => ({
  ...common,
  build: {
    ssr: true,
    outDir: `${dist}/node`,
    emptyOutDir: false,
    rolldownOptions: {
      input: existing({ preload: 'electron/shell/preload.ts' }),
      external: ['electron'],
      output: { format: 'cjs', entryFileNames: '[name].cjs' },
    },
  },
});

const renderer = (dist) => ({
  ...common,
  root: fromRoot('renderer'),
  base: './',
  plugins: [react()],
  build: {
    target: 'es2023',
    outDir: `${dist}/renderer`,
    emptyOutDir: false,
    license,
    // The content security policy allows no fonts from data URLs.
    assetsInlineLimit: 0,
    // The pages load from this machine, so their size is no concern.
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    rolldownOptions: {
      input: existing({ index: 'renderer/index.html', render: 'renderer/render.html' }),
    },
  },
});

const library = (dist) => ({
  ...common,
  build: {
    target: 'es2023',
    outDir: `${dist}/library`,
    emptyOutDir: false,
    license,
    minify: false,
    lib: {
      entry: existing({ runtime: 'shared/runtime/index.ts', formats: 'shared/formats/index.ts' }),
      formats: ['es'],
    },
    rolldownOptions: { external: [/^three($|\/)/], output: flatOutput },
  },
});

const hasInput = ({ build }) =>
  Object.keys(build.lib?.entry ?? build.rolldownOptions.input).length > 0;

/** Vite's configurations for each part of the build, by the part's folder under `dist`. */
export const bundles = (dist = fromRoot('dist')) => ({
  node: [node(dist), preload(dist)].filter(hasInput),
  renderer: [renderer(dist)].filter(hasInput),
  library: [library(dist)].filter(hasInput),
});
