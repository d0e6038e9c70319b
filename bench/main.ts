// npm run bench -- [pattern] [--headlines] [--starts n] [--write] [--check]; docs/performance.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BROWSERS } from '../test/support/browsers.js';
import { chart } from './chart.ts';
import { enginesTable, isHeadline, programsTable } from './headlines.ts';
import { measure } from './measure.ts';
import { type Result, ratioOf, ratioTable, rounded, table, titleOf } from './report.ts';
import { ENGINES, type Row, SECTIONS } from './rows.ts';
import { bundleOf } from './size.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    starts: { type: 'string' },
    headlines: { type: 'boolean' },
    write: { type: 'boolean' },
    check: { type: 'boolean' },
  },
});

const ROWS = Object.values(SECTIONS).flat();
const starts = Number(values.starts ?? 3);
const headlineStarts = Number(values.starts ?? 11);

async function measured(rows: Row[]): Promise<Result[]> {
  const results = await measure(rows, (row) => (isHeadline(row) ? headlineStarts : starts));
  for (const result of results) {
    const ratio = ratioOf(result.starts);
    if (result.limit && ratio > result.limit) {
      console.error(`${titleOf(result)}: ${rounded(ratio)} is over its limit of ${result.limit}`);
      if (values.check) process.exitCode = 1;
    }
  }
  return results;
}

function memoryTable(): string {
  const rows = ENGINES.map((engine) => {
    const flags = ['--expose-gc', '--import', 'tsx', 'bench/memory.ts', engine, '1e9'];
    const { perState, grown, peak } = JSON.parse(
      execFileSync(process.execPath, flags, { encoding: 'utf8' }),
    );
    return [
      engine,
      `${Math.round(perState)} B`,
      `${Math.round(grown / 1024)} KiB`,
      `${Math.round(peak / 2 ** 20)} MiB`,
      `${bundleOf(engine).bytes} B`,
    ];
  });
  return table(
    ['Engine', 'A state', 'Growth over 10^9 draws', 'Peak of that process', 'Bundle'],
    rows,
  );
}

function machine(): string {
  const programs = {
    Chromium: BROWSERS.Chromium.path,
    Firefox: BROWSERS.Firefox.path,
    OCaml: 'ocamlopt',
  };
  const versions = Object.entries(programs).map(([name, path]) => {
    const printed = path && spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout;
    return `${name} ${printed?.match(/\d+\.\d+/)?.[0] ?? 'absent'}`;
  });
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
  return `${hardware}; Node ${process.versions.node}, ${versions.join(', ')}; ${starts} starts, and ${headlineStarts} for a headline.`;
}

function rewrite(page: string, figures: string): void {
  const marked = /(?<=<!-- figures -->\n)[\s\S]*(?=\n<!-- end of figures -->)/;
  writeFileSync(page, readFileSync(page, 'utf8').replace(marked, figures));
}

async function fullReport(): Promise<string> {
  const results = await measured(ROWS);
  const sections = Object.entries(SECTIONS).flatMap(([heading, rows]) => [
    `## ${heading}`,
    ratioTable(rows.map((row) => results[ROWS.indexOf(row)])),
  ]);
  const report = [machine(), ...sections, '## Memory and size', memoryTable()].join('\n\n');
  if (values.write) {
    rewrite('README.md', `${programsTable(results)}\n\n${enginesTable(results)}`);
    rewrite('docs/benchmarks.md', report);
    writeFileSync('docs/performance.svg', chart(results));
  }
  return report;
}

rmSync('bench/built', { recursive: true, force: true });
if (positionals.length > 0 || values.headlines) {
  const pattern = new RegExp(positionals[0] ?? '');
  const rows = ROWS.filter((row) => pattern.test(titleOf(row)));
  console.log(ratioTable(await measured(values.headlines ? rows.filter(isHeadline) : rows)));
} else {
  console.log(await fullReport());
}
