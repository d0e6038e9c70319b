// npm run bench -- [pattern] [--starts n] [--write] [--check]; docs/performance.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BROWSERS } from '../test/support/browsers.js';
import { aloneTable, enginesTable, programsTable } from './headlines.ts';
import { chart, type Result, ratioOf, ratioTable, rounded, table, titleOf } from './report.ts';
import { ENGINES, type Row, SECTIONS } from './rows.ts';
import { bundleOf } from './size.ts';
import { takeTurns } from './turns.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    starts: { type: 'string', default: '3' },
    write: { type: 'boolean' },
    check: { type: 'boolean' },
  },
});

/** Each start is a new process, since the compiler's choices differ from one to the next. */
async function measure(row: Row): Promise<Result> {
  const result: Result = { ...row, starts: [] };
  while (result.starts.length < Number(values.starts)) {
    result.starts.push(await takeTurns(row.runtime, [row.ours, row.peer]));
  }
  const ratio = ratioOf(result.starts);
  if (row.limit && ratio > row.limit) {
    console.error(`${titleOf(row)}: ${rounded(ratio)} is over its limit of ${row.limit}`);
    if (values.check) process.exitCode = 1;
  }
  return result;
}

async function measureAll(rows: Row[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const row of rows) results.push(await measure(row));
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
  return `${hardware}; Node ${process.versions.node}, ${versions.join(', ')}; ${values.starts} starts.`;
}

function rewrite(page: string, figures: string): void {
  const marked = /(?<=<!-- figures -->\n)[\s\S]*(?=\n<!-- end of figures -->)/;
  writeFileSync(page, readFileSync(page, 'utf8').replace(marked, figures));
}

async function fullReport(): Promise<string> {
  const parts = [machine()];
  const results: Result[] = [];
  for (const [heading, rows] of Object.entries(SECTIONS)) {
    const section = await measureAll(rows);
    parts.push(`## ${heading}`, ratioTable(section));
    results.push(...section);
  }
  const report = [...parts, '## Memory and size', memoryTable()].join('\n\n');
  if (values.write) {
    rewrite('README.md', `${programsTable(results)}\n\n${enginesTable(results)}`);
    rewrite('docs/performance.md', `${programsTable(results)}\n\n${aloneTable(results)}`);
    rewrite('docs/benchmarks.md', report);
    writeFileSync('docs/performance.svg', chart(results));
  }
  return report;
}

rmSync('bench/built', { recursive: true, force: true });
if (positionals.length > 0) {
  const pattern = new RegExp(positionals[0]);
  const rows = Object.values(SECTIONS).flat();
  console.log(ratioTable(await measureAll(rows.filter((row) => pattern.test(titleOf(row))))));
} else {
  console.log(await fullReport());
}
