import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { launchChromium } from '../test/support/browsers.js';

const benchmarkPath = createRequire(import.meta.url).resolve('benchmark');
const lodashPath = createRequire(benchmarkPath).resolve('lodash');

/** Starts Chromium. `time` runs a case in a new browser context, and so in a process of its own. */
export async function openChromium() {
  const [{ text }] = buildSync({
    entryPoints: ['bench/measure.js'],
    bundle: true,
    globalName: 'bench',
    // random-js asks for it only when it is used as an engine.
    external: ['crypto'],
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  return {
    version: browser.version(),
    close: () => browser.close(),
    async time(name) {
      const page = await browser.newPage();
      for (const script of [{ path: lodashPath }, { path: benchmarkPath }, { content: text }]) {
        await page.addScriptTag(script);
      }
      const time = await page.evaluate(
        (name) => globalThis.bench.measure(globalThis.Benchmark, name),
        name,
      );
      await page.close();
      return time;
    },
  };
}
