// Installs what is missing, then runs suites by name: `test` (the default), `corpus`, `lint`, `all`.
import {
  ensureChromium,
  ensureDependencies,
  ensureDejaVu,
  ensureExifTool,
  ensureFfmpeg,
  ensureGcc,
  ensureMake,
} from './lib/install.mjs';
import { commandScript, keepBuild } from './lib/project.mjs';
import {
  chosenFrom,
  main,
  runNode,
  runSideBySide,
  runTool,
  startInBackground,
} from './lib/run.mjs';

const TYPED = ['shared', 'electron', 'renderer', 'shared/formats/texture/etc1/assembly'];

const vitest = (...args) => runTool('vitest', 'vitest', ['run', ...args]);
const playwright = (...args) => runTool('@playwright/test', 'playwright', ['test', ...args]);
const build = () => runNode(['scripts/build.mjs']);

const checks = () => ({
  Oxlint: [commandScript('oxlint'), '--config', 'oxlint.config.mjs'],
  Oxfmt: [commandScript('oxfmt'), '--check'],
  ...Object.fromEntries(
    TYPED.map((part) => [`Types of ${part}`, [commandScript('typescript', 'tsc'), '-p', part]]),
  ),
});

const lintAndBuild = () => runSideBySide({ ...checks(), Build: ['scripts/build.mjs'] });

const CORPUS_TOOLS = {
  gcc: ensureGcc,
  make: ensureMake,
  ExifTool: ensureExifTool,
  ffmpeg: ensureFfmpeg,
  DejaVu: ensureDejaVu,
};

/** The package check mostly waits for installs, so it runs behind the tests, on the same build. */
async function testEverything() {
  keepBuild();
  const finishPackageCheck = startInBackground('Package check', ['scripts/check-package.mjs']);
  try {
    vitest();
    playwright();
  } finally {
    await finishPackageCheck();
  }
}

const SUITES = {
  lint: { Lint: () => runSideBySide(checks()) },
  test: {
    Chromium: ensureChromium,
    'Lint and build': lintAndBuild,
    'Unit tests': () => vitest('--project=unit*'),
    'End-to-end tests': () => playwright('--project=*-host'),
  },
  corpus: {
    Chromium: ensureChromium,
    ...CORPUS_TOOLS,
    Build: build,
    'Corpus tests': () => vitest('--project=corpus'),
    'End-to-end corpus tests': () => playwright('--project=corpus'),
  },
  all: {
    Chromium: ensureChromium,
    ...CORPUS_TOOLS,
    'Lint and build': lintAndBuild,
    'Tests and package check': testEverything,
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
