// The packed package in the real tools, and the samples of docs/frameworks.md.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { CHROMIUM, launchChromium, serve } from '../support/browsers.js';
import { packedConsumer, TOOLS, tool } from '../support/consumer.js';
import { output, ROOT } from '../support/processes.js';
import { blocksOf, withAssertions } from '../support/samples.js';
import { needs } from '../support/tools.js';

const PAGE = 'docs/frameworks.md';
const SAMPLES = blocksOf(PAGE, 'js');
const sampleFile = (name) => SAMPLES.find((code) => code.startsWith(`// ${name}\n`));
const IN_JEST = readFileSync(join(import.meta.dirname, 'in-jest.ts'), 'utf8');

let consumer;
let projects = 0;

beforeAll(() => {
  consumer = packedConsumer();
  return consumer.remove;
});

/** A new project with `files`. It sees the package, and then the packages installed in `tools`. */
function project(files, tools = TOOLS) {
  const folder = join(consumer.folder, `project-${projects++}`);
  mkdirSync(folder);
  symlinkSync(join(tools, 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** How a script of samples ends if all that it shows is so. */
const PASSED = { status: 0, stderr: '' };
const FAILED = { status: 1, stderr: expect.stringContaining('AssertionError') };

function runScript(context, code, files = {}) {
  needs(context, 'Vue', tool('vue'));
  for (const name of ['fast-check', 'd3-random']) {
    const link = join(consumer.folder, 'node_modules', name);
    if (!existsSync(link)) symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  const cwd = project({ ...files, 'main.js': withAssertions(code) });
  const { status, stderr } = spawnSync(process.execPath, ['main.js'], { cwd, encoding: 'utf8' });
  return { status, stderr };
}

const TRANSFORMS = {
  'babel-jest': {
    'package.json': JSON.stringify({
      babel: { presets: [['@babel/env', { targets: { node: 20 } }]] },
    }),
    'all.test.js': transformSync(IN_JEST, { loader: 'ts' }).code,
    'save.test.js': sampleFile('save.test.js'),
  },
  'ts-jest': {
    'package.json': JSON.stringify({ jest: { preset: 'ts-jest' } }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        target: 'es2022',
        module: 'commonjs',
        esModuleInterop: true,
      },
    }),
    'all.test.ts': IN_JEST,
    'save.test.ts': sampleFile('save.test.js'),
  },
};

test.for(
  [29, 30].flatMap((version) =>
    Object.keys(TRANSFORMS).flatMap((transform) =>
      ['node', 'jsdom'].map((env) => [version, transform, env]),
    ),
  ),
)('Jest %d with %s on %s', ([version, transform, env], context) => {
  const tools = version === 29 ? join(TOOLS, 'jest29') : TOOLS;
  const jest = needs(
    context,
    `Jest ${version}`,
    [join(tools, 'node_modules/jest/bin/jest.js')].find(existsSync),
  );
  const cwd = project(TRANSFORMS[transform], tools);
  const flags = ['--json', '--runInBand', '--no-watchman', `--env=${env}`];
  expect(JSON.parse(output(jest, flags, { cwd }))).toMatchObject({
    success: true,
    numPassedTests: 5,
  });
});

test.for(['node', 'jsdom'])('Vitest on %s', (env, context) => {
  // The one beside jsdom, since Vitest looks for that from its own folder.
  const vitest = needs(context, 'Vitest', tool('.bin/vitest'));
  const cwd = project({
    'save.test.js': sampleFile('save.test.js'),
    'all.test.ts': IN_JEST.replace('jest.', 'vi.'),
  });
  const flags = ['run', '--globals', '--reporter=json', `--environment=${env}`];
  const report = output(vitest, flags, { cwd });
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 5 });
});

test.for(
  SAMPLES.filter((code) => !code.startsWith('//')).map((code) => [code.split('\n', 1)[0], code]),
)('the sample that starts with %s', ([, code], context) => {
  expect(runScript(context, code)).toEqual(PASSED);
});

test("the React sample rolls the seed's own numbers in strict mode", (context) => {
  const code = `import { JSDOM } from 'jsdom';
import { Random } from 'ocaml-random';
import { act, createElement, StrictMode } from 'react';
import { Die } from './Die.js';
const { window } = new JSDOM('<main></main>');
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;
const { createRoot } = await import('react-dom/client');
const main = window.document.querySelector('main');
await act(() => createRoot(main).render(createElement(StrictMode, null, createElement(Die, { seed: 42 }))));
const faces = [];
for (let i = 0; i < 12; i++) {
  faces.push(Number(main.textContent));
  await act(() => main.firstChild.click());
}
const plain = Random.State.make(42);
faces; // → faces.map(() => plain.intInRange(1, 6))
`;
  const pure = sampleFile('Die.js');
  expect(runScript(context, code, { 'Die.js': pure })).toEqual(PASSED);
  // The mistake that the sample avoids: one shared state, which strict mode draws from twice.
  const shared = pure.replace(
    'Random.State.fromJSON(saved)',
    '(globalThis.one ??= Random.State.make(42))',
  );
  expect(runScript(context, code, { 'Die.js': shared })).toEqual(FAILED);
});

test('the proxies of Vue and Valtio, and the clones of lodash and klona', (context) => {
  const code = `import { throws } from 'node:assert';
import { klona } from 'klona/full';
import _ from 'lodash';
import { Random } from 'ocaml-random';
import { Fortuna } from 'ocaml-random/crypto';
import { proxy } from 'valtio/vanilla';
import { reactive, readonly, ref } from 'vue';
const game = () => ({ rng: Random.State.make(42), generator: new Fortuna({ seed: Uint8Array.of(1) }) });
const play = (store) => [store.rng.int(100), store.generator.generate(4), JSON.stringify(store)];
const warnings = [];
console.warn = (text) => warnings.push(text);
const stores = [reactive, readonly, (value) => ref(value).value, proxy];
stores.map((store) => play(store(game()))); // → stores.map(() => play(game()))
warnings.map((text) => text.includes('saves nothing of a byte generator')); // → [true]
const original = game();
for (const clone of [_.cloneDeep(original), klona(original)]) {
  throws(() => clone.rng.int(6), /clone with copy/);
  throws(() => clone.generator.generate(1), /clone with copy/);
}
_.isEqual(original.rng, game().rng); // → true
_.isEqual(original.rng, Random.State.make(1)); // → false
`;
  expect(runScript(context, code)).toEqual(PASSED);
  expect(runScript(context, code.replace('klona(original)', 'original'))).toEqual(FAILED);
  expect(
    runScript(context, code.replace('[reactive,', '[(one) => one.rng.bits() && one,')),
  ).toEqual(FAILED);
});

test('each Valtio snapshot saves the state as it was then', (context) => {
  const code = `import { Random, skip } from 'ocaml-random';
import { Random4 } from 'ocaml-random/compat';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
const moves = [(r) => r.int(6), (r) => skip(r, 9999), (r) => r.split?.(), (r) => r.fillInt([0], 6)];
const [snapshots, futures] = [[], []];
let updates = 0;
for (const { State } of [Random, Random4]) {
  const store = proxy({ rng: State.make(42) });
  subscribe(store, () => JSON.stringify(store, updates++), true);
  for (const move of moves) {
    move(store.rng);
    snapshots.push([State, snapshot(store)]);
    futures.push(store.rng.copy().bits64());
  }
}
const load = ([State, taken]) => State.fromJSON(JSON.parse(JSON.stringify(taken)).rng).bits64();
snapshots.map(load); // → futures
updates < 30; // → true
`;
  expect(runScript(context, code)).toEqual(PASSED);
});

test('the page with no bundler', async (context) => {
  needs(context, 'Chromium', CHROMIUM);
  const { url, stop } = await serve((request, response) => {
    const isScript = request.url.endsWith('.js');
    response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' });
    response.end(
      isScript ? readFileSync(join(consumer.folder, request.url)) : blocksOf(PAGE, 'html')[0],
    );
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close().then(stop));
  const page = await browser.newPage();
  await page.goto(`${url}/?seed=42`);
  expect(await page.textContent('output')).toBe('77');
});
