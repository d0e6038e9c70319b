import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CALLS } from '../../examples/playground/catalogue.ts';
import { CHROMIUM, launchChromium } from '../support/browsers.js';
import { inNewNode, ROOT } from '../support/processes.js';
import { needs } from '../support/tools.js';

let server;
let address;
let browser;

beforeAll(async () => {
  server = spawn(process.execPath, ['--import', 'tsx', 'examples/playground/serve.ts'], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  address = String(await once(server.stdout, 'data')).match(/http\S+/)[0];
  browser = CHROMIUM && (await launchChromium());
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

async function open(context, choices = {}, width = 1100) {
  const page = await needs(context, 'Chromium', browser).newPage({
    viewport: { width, height: 800 },
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(`${address}?${new URLSearchParams(choices)}`);
  return page;
}

const valuesOn = (page) => page.locator('#values li:visible').allTextContents();
const cornerOf = async (page) => (await page.textContent('#corner')).match(/-?\d+/g).map(Number);

test("it opens on Random, which takes the README's seed", async (context) => {
  const page = await open(context);
  expect((await valuesOn(page)).slice(0, 3)).toEqual(['77', '31', '83']);
  await page.fill('#seed', 'level one');
  await page.selectOption('#call', 'shuffle');
  expect((await valuesOn(page))[0]).toBe('[5, 4, 1, 2, 3]');
});

test('weighted has a labelled bar for each item', async (context) => {
  const page = await open(context, { call: 'weighted', args: "['a b', c], [3, 1]" });
  expect(await page.locator('#axis span').allTextContents()).toEqual(['a b', 'c']);
  const [first, second] = await page.$$eval('#bars div', (all) =>
    all.map((bar) => bar.offsetHeight),
  );
  expect(first / second).toBeCloseTo(3, 0);
});

test('a sample that would stall the page is refused', async (context) => {
  const page = await open(context, { call: 'sample', args: '1e7, 1e7' });
  expect(await page.textContent('#args + .error')).toContain('at most 100');
});

test("it gives OCaml's numbers, and the URL keeps each choice", async (context) => {
  const page = await open(context, { engine: 'forOCaml' });
  expect((await valuesOn(page)).slice(0, 3)).toEqual(['64', '20', '47']);
  await page.fill('#ocaml', '4.14');
  expect((await valuesOn(page)).slice(0, 3)).toEqual(['14', '55', '23']);
  await page.selectOption('#engine', 'Random');
  await page.fill('#seed', 'world & co, 3');
  await page.selectOption('#call', 'intInRange');
  const before = await valuesOn(page);
  await page.reload();
  expect([await page.inputValue('#seed'), await valuesOn(page)]).toEqual(['world & co, 3', before]);

  const bars = await page.$$eval('#bars div', (all) =>
    all.map(({ title }) => Number.parseInt(title, 10)),
  );
  expect([bars.length, bars.reduce((a, b) => a + b)]).toEqual([6, 10_000]);
});

test.for(['100', '41', '97', '1001'])('the histogram of int(%s) is flat', async (args, context) => {
  const page = await open(context, { args });
  const heights = await page.$$eval('#bars div', (all) => all.map((bar) => bar.offsetHeight));
  expect(Math.min(...heights) / Math.max(...heights)).toBeGreaterThan(0.7);
});

test('a comma at the end of a list adds nothing', async (context) => {
  const page = await open(context, { engine: 'Random', seed: '1, 2,' });
  expect(await page.textContent('#typescript')).toContain('make([1, 2])');
});

test.for([
  ['4.02', 'fullInt', '(* OCaml 4.02 has no Random.full_int. *)'],
  ['4.13', 'fullInt', 'Random.full_int 1000000000000'],
  ['4.02', 'intInRange', '1 + Random.int 6'],
])('the code for OCaml %s and %s is one that it takes', async ([ocaml, call, code], context) => {
  expect(
    await (await open(context, { engine: 'forOCaml', ocaml, call })).textContent('#ocaml-code'),
  ).toContain(code);
});

test('the TypeScript of every call gives the values that are shown', async (context) => {
  const page = await open(context, { seed: '4000000000000000001, -2' });
  for (const [i, { name }] of CALLS.entries()) {
    await page.selectOption('#engine', ['forOCaml', 'Random', 'Random4'][i % 3]);
    await page.selectOption('#call', name);
    const code = await page.textContent('#typescript');
    const printing = code.replace(
      /\n(.*);$/,
      '\nconsole.log(JSON.stringify($1.map((value) => Array.isArray(value) ? "[" + value.join(", ") + "]" : String(value))));',
    );
    expect(inNewNode(printing)).toEqual(await valuesOn(page));
  }
});

test.for([
  ['ocaml', '5', 'forOCaml: expected a minor version'],
  ['seed', 'level one', 'the seed must be integers'],
  ['seed', '1, 0.5', 'the seed must be integers'],
  ['seed', '', 'the seed must be integers'],
  ['seed', '1,,2', 'an empty item'],
  ['seed', '1, '.repeat(350_000), 'at most 1000 characters'],
  ['args', '0', 'Random.int: expected an integer in [1, 2^30)'],
  ['args', '1, 6', 'int takes bound'],
])(
  'a bad %s, case %#, shows its message beside the field',
  async ([field, text, message], context) => {
    const page = await open(context, { engine: 'forOCaml' });
    const good = await page.inputValue(`#${field}`);
    await page.fill(`#${field}`, text);
    expect(await page.locator('.error:not(:empty)').count()).toBe(1);
    expect(await page.textContent(`#${field} + .error`)).toContain(message);
    expect(await valuesOn(page)).toEqual([]);
    await page.fill(`#${field}`, good);
    expect(await page.locator('.error:not(:empty)').count()).toBe(0);
    expect(await valuesOn(page)).toHaveLength(8);
  },
);

test.for(['engine', 'ocaml', 'seed', 'call', 'args'])(
  'markup in the URL as %s stays text',
  async (field, context) => {
    const markup = '<b id=injected>x</b>';
    const page = await open(context, {
      engine: field === 'seed' ? 'Random' : 'forOCaml',
      [field]: markup,
    });
    expect(await page.locator('#injected').count()).toBe(0);
    expect(await page.innerText('body')).toContain(markup);
  },
);

test.for([
  { call: 'floatInRange', args: '-1.7e308, 1.7e308' },
  { call: 'logNormal', args: '800, 1' },
  { call: 'float', args: '5e-324' },
  { call: 'int64', seed: 'a'.repeat(300), engine: 'Random' },
  { call: 'int', args: '1' },
  { call: 'shuffle', args: `[${Array.from({ length: 99 }, (_, i) => `item${i}`)}]` },
  { call: 'sample', args: '1000, 0' },
])('%o fits a phone', async (choices, context) => {
  const page = await open(context, choices, 360);
  expect(await valuesOn(page)).toHaveLength(8);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('the map can be dragged, and a place looks the same when you come back', async (context) => {
  const page = await open(context);
  await page.locator('#map').scrollIntoViewIfNeeded();
  const { x, y } = await page.locator('#map').boundingBox();
  const patchAt = (left, top) =>
    page.$eval(
      '#map',
      (map, at) =>
        map
          .getContext('2d')
          .getImageData(...at, 120, 120)
          .data.join(),
      [left, top],
    );
  async function drag(dx, dy) {
    await page.mouse.move(x + 350, y + 140);
    await page.mouse.down();
    await page.mouse.move(x + 350 + dx, y + 140 + dy, { steps: 3 });
    await page.mouse.up();
  }

  const start = await patchAt(0, 0);
  const [left, top] = await cornerOf(page);
  await drag(233, 57);
  expect(await cornerOf(page)).toEqual([left - 24, top - 6]);
  expect([(await patchAt(233, 57)) === start, (await patchAt(0, 0)) === start]).toEqual([
    true,
    false,
  ]);
  // Far out of sight, and back by another way.
  for (let i = 0; i < 4; i++) await drag(300, 0);
  for (let i = 0; i < 30; i++) await page.press('#map', 'ArrowRight');
  await drag(-233, -57);
  expect((await patchAt(0, 0)) === start).toBe(true);

  await page.fill('#seed', '43');
  expect((await patchAt(0, 0)) === start).toBe(false);
});

test('only the first finger drags the map', async (context) => {
  const page = await open(context, {}, 360);
  await page.locator('#map').scrollIntoViewIfNeeded();
  const { x, y } = await page.locator('#map').boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...offsets) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offsets.map((offset, id) => ({ id, x: x + offset, y: y + 100 })),
    });
  const [left, top] = await cornerOf(page);
  await touch('touchStart', 100);
  await touch('touchStart', 100, 250);
  for (const step of [30, 60, 90]) {
    await touch('touchMove', 100 - step, 250 + step / 2);
    await expect.poll(() => cornerOf(page)).toEqual([left + step / 10, top]);
  }
});

test('the right button and Alt+Left are left to the browser', async (context) => {
  const page = await open(context);
  await page.locator('#map').hover();
  const corner = await cornerOf(page);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(500, 500);
  await page.mouse.up({ button: 'right' });
  await page.evaluate(() =>
    addEventListener('keydown', (event) =>
      Object.assign(window, { swallowed: event.defaultPrevented }),
    ),
  );
  await page.press('#map', 'Alt+ArrowLeft');
  expect([await page.evaluate('swallowed'), await cornerOf(page)]).toEqual([false, corner]);
  await page.press('#map', 'ArrowLeft');
  expect(await page.evaluate('swallowed')).toBe(true);
});

test.for(['42', 'level one', '1', '2'])(
  'on a phone, the map of the seed %s opens on land',
  async (seed, context) => {
    const page = await open(context, { seed }, 360);
    const [red, green, blue] = await page.$eval('#map', (map) => [
      ...map.getContext('2d').getImageData(160, 140, 1, 1).data,
    ]);
    expect(green).toBeGreaterThan(Math.max(red, blue));
  },
);
