// Installs what is missing, then runs the named suites: `test` (the default), `corpus`, `lint`.
import {
  ensureChromium,
  ensureDependencies,
  ensureExifTool,
  ensureGcc,
  ensureMake,
} from './lib/install.mjs';
import { commandScript } from './lib/project.mjs';
import { chosenFrom, main, runNode, runSideBySide, runTool } from './lib/run.mjs';

const TYPED = ['shared', 'electron', 'renderer', 'shared/formats/texture/etc1/assembly'];

const vitest = (project) => runTool('vitest', 'vitest', ['run', '--project', project]);
const playwright = (...args) => runTool('@playwright/test', 'playwright', ['test', ...args]);
const build = () => runNode(['scripts/build.mjs']);

const checks = () => ({
  Oxlint: [commandScript('oxlint'), '--config', 'oxlint.config.mjs'],
  Oxfmt: [commandScript('oxfmt'), '--check'],
  ...Object.fromEntries(
    TYPED.map((part) => [`Types of ${part}`, [commandScript('typescript', 'tsc'), '-p', part]]),
  ),
});

const SUITES = {
  lint: { Lint: () => runSideBySide(checks()) },
  test: {
    Chromium: ensureChromium,
    'Lint and build': () => runSideBySide({ ...checks(), Build: ['scripts/build.mjs'] }),
    'Unit tests': () => vitest('unit*'),
    'End-to-end tests': () => playwright('--project=*-host'),
  },
  corpus: {
    Chromium: ensureChromium,
    gcc: ensureGcc,
    make: ensureMake,
    ExifTool: ensureExifTool,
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
