import { chromium } from '@playwright/test';
import { createServer } from 'node:http';
import { build } from 'vite';
import { findChromium } from '../scripts/lib/chromium.mjs';
import { fromRoot, root } from '../scripts/lib/project.mjs';
import { inlineWasm } from '../scripts/wasm/plugin.mjs';

/** Software rendering, so that every machine runs the same code. */
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
  '--disable-background-networking',
  // Each new window would load its address bar's popups beside the work being timed.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
];

/** An isolated page has the finest timer. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const PAGE = `<!doctype html><script type="module">
  import * as bench from '/page.js';
  window.bench = bench;
</script>`;

export async function withChromium(work) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('This benchmark needs Chromium or Chrome on PATH.');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** A page, and what its main thread has cost: `cpu()` in milliseconds, and `memory()` in bytes. */
export async function meteredPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  page.setDefaultTimeout(300_000);
  return {
    page,
    async cpu() {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
    },
    async memory() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    },
  };
}

async function bundle(name) {
  const lib = { entry: fromRoot('bench/pages', `${name}.mjs`), formats: ['es'] };
  const options = { target: 'es2023', write: false, minify: false, lib };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [inlineWasm()],
    build: options,
  });
  return output[0].code;
}

/**
 * Serves a fresh bundle of `bench/pages/NAME.mjs`, with `files` beside it. `work` is given a function
 * that opens it in a new metered page, whose `call(name, ...args)` runs one of the module's exports.
 */
export async function withPages(browser, name, files, work) {
  const served = { '': PAGE, 'page.js': await bundle(name), ...files };
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response
      .writeHead(200, { 'content-type': type, ...ISOLATED })
      .end(served[decodeURIComponent(url.slice(1))]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await work(async () => {
      const tab = await meteredPage(browser);
      await tab.page.goto(`http://127.0.0.1:${server.address().port}/`);
      const call = (...args) =>
        tab.page.evaluate(([name, ...rest]) => globalThis.bench[name](...rest), args);
      return { ...tab, call };
    });
  } finally {
    server.close().closeAllConnections();
  }
}

/** The CPU milliseconds of each of `count` calls. Waiting for the GPU afterwards is left out. */
export async function cpuEach({ call, cpu }, name, count, ...args) {
  const before = await cpu();
  await call(name, count, ...args);
  const spent = (await cpu()) - before;
  await call('finish');
  return spent / count;
}
