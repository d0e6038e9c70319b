// Every vector and pin, on the packed package, on every engine.
import { spawnSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BROWSERS, runInBrowser } from '../../support/browsers.js';
import { packedConsumer, requireTool, tool } from '../../support/consumer.js';
import { output, ROOT } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';
import { ENGINE_FILES, readCases, stepCount } from '../../support/vectors.js';
import secretPins from '../../unit/crypto/pins.json' with { type: 'json' };
import helperPins from '../../unit/pins/pins.json' with { type: 'json' };
import { bundleWithMetro } from './metro.js';

const byEngine = (value) =>
  Object.fromEntries(Object.entries(ENGINE_FILES).map(([name, file]) => [name, value(name, file)]));
const allRight = (file) => ({ steps: stepCount(readCases(file)), wrong: [] });

/** The report of suite/engines.js, which replays in two ways without BigInt and in three with it. */
const engineReport = (ways) => ({
  engines: byEngine((name, file) => ({
    replays: Array(ways).fill(allRight(file)),
    pins: helperPins[name],
  })),
  ported: { cases: ways > 2 ? 300 : 100, wrong: [] },
  acrossCarry: [
    ...createCipheriv(
      'aes-256-ctr',
      Buffer.alloc(32, 0x11),
      Buffer.from(`00${'ff'.repeat(14)}fe`, 'hex'),
    ).update(Buffer.alloc(64)),
  ],
});
const FULL_REPORT = { ...engineReport(3), generators: allRight('generators'), secrets: secretPins };

let suite;

beforeAll(() => {
  const { folder, remove } = packedConsumer();
  suite = join(folder, 'with-tools/platforms/suite');
  cpSync(join(ROOT, 'test/support'), join(folder, 'support'), { recursive: true });
  cpSync(join(ROOT, 'test/with-tools/platforms/suite'), suite, { recursive: true });
  writeFileSync(
    join(suite, 'vectors.js'),
    `export const ENGINE_CASES = ${JSON.stringify(byEngine((_, file) => readCases(file)))};
    export const PORTING_CASES = ${JSON.stringify(readCases('porting'))};
    export const GENERATOR_CASES = ${JSON.stringify(readCases('generators'))};`,
  );
  return remove;
});

const bundle = (entry, options) =>
  buildSync({ entryPoints: [join(suite, entry)], bundle: true, write: false, ...options })
    .outputFiles[0].text;

function saved(name, code) {
  writeFileSync(join(suite, name), code);
  return name;
}

function reportIn(printed) {
  expect(printed).toMatch(/^REPORT /m);
  return JSON.parse(printed.match(/^REPORT (.*)$/m)[1]);
}

/** Requires that suite/places.js, whose text is `code`, was told its own lines in `file`. */
function expectPlaces(printed, file, code) {
  const lineOf = (call) => code.split('\n').findLastIndex((line) => line.includes(call)) + 1;
  const { message, ports } = reportIn(printed);
  expect(message).toContain(`int 7 = 3 at ${file}:${lineOf('.int(7)')}:`);
  expect(message).toContain('Look first at game.ml:4:1: OCaml has int 6 here');
  for (const [i, call] of ['.init(42)', ', [1, 2])', '.int(100)'].entries())
    expect(ports[i]).toContain(`${file}:${lineOf(call)}:`);
}

// No run may go to the network, for updates or for anything else.
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

test.for([
  ['Node 20', tool('node20/bin/node'), []],
  ['the newest Node', tool('node-latest/bin/node'), []],
  ['Bun', tool('.bin/bun'), ['--no-install']],
  ['Deno', tool('.bin/deno'), ['run', '--cached-only']],
])('%s', ([name, path, flags], context) => {
  const printed = output(needs(context, name, path), [...flags, 'shell.js'], { cwd: suite, env });
  expect(reportIn(printed)).toEqual(FULL_REPORT);
  // Seed 42 goes on with 31 only if `import` and `require` share one default state.
  expect(output(path, [...flags, 'both.js'], { cwd: suite, env })).toBe('77 31\n');
  const code = readFileSync(join(suite, 'places.js'), 'utf8');
  const port = saved('mäze (copy).js', code);
  expectPlaces(output(path, [...flags, port], { cwd: suite, env }), port, code);
});

test.for([
  ['JavaScriptCore', onPath('jsc')],
  ['SpiderMonkey', onPath('js102', 'js115', 'js128')],
])('%s', ([name, path], context) => {
  const shell = needs(context, name, path);
  expect(reportIn(output(shell, [saved('bundle.js', bundle('shell.js'))], { cwd: suite }))).toEqual(
    FULL_REPORT,
  );
  const code = bundle('places.js');
  expectPlaces(output(shell, [saved('port.js', code)], { cwd: suite }), 'port.js', code);
});

/** What Hermes printed for each bundle. A run takes minutes, and both settings of Metro can give the same bundle. */
const printedByHermes = new Map();

test.for([
  ['with', true],
  ['without', false],
])(
  'Hermes, through the JSBI entry, bundled by Metro %s package exports',
  async ([, exports], context) => {
    const system = { linux: 'linux64', darwin: 'osx' }[process.platform];
    const hermes = needs(context, 'Hermes', tool(`hermes-engine-cli/${system}-bin/hermes`));
    const out = join(suite, 'metro.js');
    await bundleWithMetro({
      root: join(suite, '../../..'),
      entry: join(suite, 'hermes.js'),
      out,
      exports,
    });
    const code = readFileSync(out, 'utf8');
    if (!printedByHermes.has(code)) {
      // This Hermes can crash on exit, after it has printed, so its exit code is not judged.
      const { stdout, stderr } = spawnSync(hermes, ['-w', out], { encoding: 'utf8' });
      printedByHermes.set(code, stdout + stderr);
    }
    expect(reportIn(printedByHermes.get(code))).toEqual(engineReport(2));
  },
);

test.for([
  ['without', []],
  ['with', ['nodejs_compat']],
])('workerd %s Node compatibility', async ([, compatibilityFlags], context) => {
  needs(context, 'miniflare', tool('miniflare'));
  const { Miniflare } = requireTool('miniflare');
  const worker = new Miniflare({
    modules: [
      { type: 'ESModule', path: 'worker.js', contents: bundle('worker.js', { format: 'esm' }) },
    ],
    compatibilityDate: '2026-04-01',
    compatibilityFlags,
    host: '127.0.0.1',
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  expect(await (await worker.dispatchFetch('http://127.0.0.1/')).json()).toEqual({
    atModuleScope: { seeded: true, unseeded: false, secret: false },
    inRequest: { seeded: true, unseeded: true, secret: true },
    report: FULL_REPORT,
  });
});

const NO_WEBASSEMBLY = { 'content-security-policy': "script-src 'self'" };

describe.for(Object.keys(BROWSERS))('%s', (name) => {
  test.for([
    ['a page', {}, '/', { violations: 0, kernels: 3 }],
    ['a Web Worker', {}, '/worker', { violations: 0, kernels: 3 }],
    ['a policy that forbids WebAssembly', NO_WEBASSEMBLY, '/', { violations: 3, kernels: 0 }],
    [
      'that policy, after useWebAssembly(false)',
      NO_WEBASSEMBLY,
      '/?off',
      { violations: 0, kernels: 0 },
    ],
  ])('%s', async ([, headers, path, counts], context) => {
    needs(context, name, BROWSERS[name].path);
    const result = await runInBrowser(name, bundle('browser.js'), { path, headers });
    expect(result).toEqual({ report: FULL_REPORT, ...counts });
  });
});
