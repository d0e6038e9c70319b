// Opens the playground in each browser. Puppeteer drives them, since Playwright needs its own build of Firefox.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { BROWSERS } from '../../support/browsers.js';
import { requireTool, tool } from '../../support/consumer.js';
import { ROOT } from '../../support/processes.js';
import { needs } from '../../support/tools.js';

/** The width of a narrow window. */
export const PHONE = 360;

/** Calls `defineTests` for each browser, with a function that opens the page on the given fields. */
export function inEachBrowser(defineTests) {
  let server;
  let address;
  beforeAll(async () => {
    server = spawn(process.execPath, ['--import', 'tsx', 'examples/playground/serve.ts'], {
      cwd: ROOT,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    address = String(await once(server.stdout, 'data')).match(/http\S+/)[0];
  });
  afterAll(() => server.kill());

  describe.for(Object.entries(BROWSERS))('in %s', ([name, { path, options }]) => {
    let browser;
    let page;
    afterAll(() => browser?.close());

    defineTests(async (context, choices = {}, width = 1100, height = 800) => {
      needs(context, 'Puppeteer', tool('puppeteer-core'));
      const executablePath = needs(context, name, path);
      browser ??= await requireTool('puppeteer-core').launch({
        executablePath,
        timeout: 120_000,
        ...options,
      });
      page ??= await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      onTestFinished(() => {
        page.off('pageerror');
        expect(errors).toEqual([]);
      });
      await page.setViewport({ width, height });
      await page.goto(`${address}?${new URLSearchParams(choices)}`);
      return page;
    });
  });
}

/** The text of each visible element that matches `selector`. */
export const textsOf = (page, selector) =>
  page.$$eval(selector, (all) =>
    all.filter((one) => one.checkVisibility()).map((one) => one.textContent),
  );

/** The text of the first of them. */
export const textOf = async (page, selector) => (await textsOf(page, selector))[0];

/** The first values that the page shows. */
export const valuesOn = (page) => textsOf(page, '#values li');

/** The errors that the page shows. */
export const errorsOn = (page) => textsOf(page, '.error:not(:empty)');

/** The text in a field. */
export const typedIn = (page, field) => page.$eval(`#${field}`, (input) => input.value);

/** Replaces the text of a field in one edit, as pasting does. */
export const fill = (page, field, text) =>
  page.$eval(
    `#${field}`,
    (input, text) => {
      input.focus();
      input.select();
      document.execCommand(text ? 'insertText' : 'delete', false, text);
    },
    text,
  );
