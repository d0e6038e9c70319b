// npm run bench -- [pattern] [--rounds n] [--chromium] [--write]; docs/performance.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CHROMIUM } from '../test/support/browsers.js';
import { openChromium } from './in-chromium.js';
import { timeOnNode } from './on-node.js';
import { chart, ratioTable, table, verdict } from './report.js';
import { AGEING, CHARTED, IN_CHROMIUM, OTHER_LOOPS, OTHER_PEERS, TARGETS } from './rows.js';
import { bundleOf, SIZE_LIMITS } from './size.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    chromium: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

/** The best time of each case. Rounds take turns, so a slow spell of the machine spoils no case. */
async function timeAll(rows, time) {
  const best = new Map();
  for (let round = 1; round <= Number(values.rounds); round++) {
    console.error(`round ${round} of ${values.rounds}`);
    for (const name of new Set(rows.flatMap((row) => row.slice(0, 2)))) {
      const result = await time(name);
      if (result) best.set(name, Math.min(result, best.get(name) ?? result));
    }
  }
  return best;
}

async function chromiumSection(rows) {
  if (!CHROMIUM) return 'Skipped: Chromium is not installed.';
  const browser = await openChromium();
  const times = await timeAll(rows, browser.time);
  await browser.close();
  return `Chromium ${browser.version}, headless.\n\n${ratioTable(rows, times)}`;
}

function memorySection() {
  const rows = Object.keys(SIZE_LIMITS).map((engine) => {
    const printed = execFileSync(process.execPath, [
      '--expose-gc',
      'bench/memory.js',
      engine,
      '1e9',
    ]);
    const { perState, grown, peak } = JSON.parse(printed);
    const { bytes } = bundleOf(engine);
    return [
      engine,
      `${Math.round(perState)} B, ${verdict(perState, 1024)}`,
      `${(grown / 1024).toFixed(0)} KiB`,
      `${(peak / 2 ** 20).toFixed(0)} MiB`,
      `${bytes} B of ${SIZE_LIMITS[engine]}, ${verdict(bytes, SIZE_LIMITS[engine])}`,
    ];
  });
  return table(
    ['Engine', 'A state (≤ 1 KiB)', 'Growth over 10^9 draws', 'Peak of that process', 'Bundle'],
    rows,
  );
}

async function fullReport() {
  const times = await timeAll([...TARGETS, ...OTHER_LOOPS, ...OTHER_PEERS, ...AGEING], timeOnNode);
  const ocaml =
    spawnSync('ocamlopt', ['-version'], { encoding: 'utf8' }).stdout?.trim() ?? 'absent';
  const report = [
    `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}; Node ${process.versions.node}; OCaml ${ocaml}; best of ${values.rounds} rounds.`,
    `### Targets, on Node\n\n${ratioTable(TARGETS, times)}`,
    `### Other loops\n\n${ratioTable(OTHER_LOOPS, times)}`,
    `### Other peers\n\n${ratioTable(OTHER_PEERS, times)}`,
    `### In Chromium\n\n${await chromiumSection(IN_CHROMIUM)}`,
    `### Saving a well-used state\n\n${ratioTable(AGEING, times)}`,
    `### Memory and size\n\n${memorySection()}`,
  ].join('\n\n');

  if (values.write) {
    const page = readFileSync('docs/performance.md', 'utf8');
    const figures = /(?<=<!-- figures -->\n)[\s\S]*(?=\n<!-- end of figures -->)/;
    writeFileSync('docs/performance.md', page.replace(figures, report));
    writeFileSync('docs/performance.svg', chart(CHARTED, times));
  }
  return report;
}

async function partialReport(pattern) {
  const matching = (rows) => rows.filter(([ours]) => pattern.test(ours));
  if (values.chromium) return chromiumSection(matching(IN_CHROMIUM));
  const rows = matching([...TARGETS, ...OTHER_LOOPS, ...OTHER_PEERS, ...AGEING]);
  return ratioTable(rows, await timeAll(rows, timeOnNode));
}

const partial = positionals.length > 0 || values.chromium;
console.log(await (partial ? partialReport(new RegExp(positionals[0] ?? '')) : fullReport()));
