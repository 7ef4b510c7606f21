// Installs what is missing, then runs the named suites: `test` (the default), `corpus`, `lint`.
import { ensureChromium, ensureDependencies, ensureGcc } from './lib/install.mjs';
import { chosenFrom, main, runNode, runTool } from './lib/run.mjs';

const LAYERS = ['shared', 'electron', 'renderer'];

const vitest = (project) => runTool('vitest', 'vitest', ['run', '--project', project]);
const playwright = (...args) => runTool('@playwright/test', 'playwright', ['test', ...args]);
const build = () => runNode(['scripts/build.mjs']);

const lint = {
  ESLint: () => runTool('eslint', 'eslint', ['--max-warnings', '0', '.']),
  Prettier: () => runTool('prettier', 'prettier', ['--check', '.']),
  Types: () => LAYERS.forEach((layer) => runTool('typescript', 'tsc', ['-p', layer])),
};

const SUITES = {
  lint,
  test: {
    Chromium: ensureChromium,
    ...lint,
    Build: build,
    'Unit tests': () => vitest('unit'),
    'End-to-end tests': () => playwright('--project=*-host'),
  },
  corpus: {
    Chromium: ensureChromium,
    gcc: ensureGcc,
    Build: build,
    'Corpus tests': () => vitest('corpus'),
    'End-to-end corpus tests': () => playwright('--project=corpus'),
  },
};

await main(async () => {
  const steps = chosenFrom(SUITES, ['test']).flatMap((suite) => Object.entries(SUITES[suite]));
  ensureDependencies();
  for (const [name, step] of steps) {
    console.log(`\n== ${name}`);
    await step();
  }
});
