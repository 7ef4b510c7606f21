import react from '@vitejs/plugin-react';
import { inlineWasm } from '../wasm/plugin.mjs';
import { fromRoot, manifest, root } from './project.mjs';

const entries = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, fromRoot(file)]));

const common = {
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  plugins: [inlineWasm()],
};

/** Beside each bundle, the licences of the packages in it. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** Chunks lie beside the entries, so `import.meta.url` means one folder in all of them. */
const flatOutput = {
  // V8 folds a `const` into the loops that use it, but reads a `var` each time.
  topLevelVar: false,
  entryFileNames: '[name].js',
  chunkFileNames: '[name]-[hash].js',
};

const node = {
  ...common,
  // Packages that load WASM or workers from their own folders stay whole, as "dependencies".
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  // Bundled CommonJS packages expect this name.
  define: { __filename: 'import.meta.filename' },
  build: {
    ssr: true,
    target: 'node20.19',
    outDir: fromRoot('dist/node'),
    emptyOutDir: false,
    license,
    rolldownOptions: {
      input: entries({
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
};

/** A sandboxed preload must be one CommonJS file. */
const preload = {
  ...common,
  build: {
    ssr: true,
    outDir: fromRoot('dist/node'),
    emptyOutDir: false,
    rolldownOptions: {
      input: entries({ preload: 'electron/shell/preload.ts' }),
      external: ['electron'],
      output: { format: 'cjs', entryFileNames: '[name].cjs' },
    },
  },
};

const renderer = {
  ...common,
  root: fromRoot('renderer'),
  base: './',
  plugins: [...common.plugins, react()],
  build: {
    target: 'es2023',
    outDir: fromRoot('dist/renderer'),
    emptyOutDir: false,
    license,
    // The content security policy allows no fonts from data URLs.
    assetsInlineLimit: 0,
    // The pages load from this machine, so their size is no concern.
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    rolldownOptions: {
      input: entries({ index: 'renderer/index.html', render: 'renderer/render.html' }),
    },
  },
};

const library = {
  ...common,
  build: {
    target: 'es2023',
    outDir: fromRoot('dist/library'),
    emptyOutDir: false,
    license,
    minify: false,
    lib: {
      entry: entries({ runtime: 'shared/runtime/index.ts', formats: 'shared/formats/index.ts' }),
      formats: ['es'],
    },
    rolldownOptions: { external: [/^three($|\/)/], output: flatOutput },
  },
};

/** Vite's configurations for each part of the build, by the part's folder under `dist`. */
export const BUNDLES = { node: [node, preload], renderer: [renderer], library: [library] };
