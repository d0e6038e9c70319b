// The playground's histograms, and its layout.
import { expect, test } from 'vitest';
import { inEachBrowser, PHONE, textsOf, valuesOn } from './playground-page.js';

const heightsOn = (page) => page.$$eval('#bars div', (all) => all.map((bar) => bar.offsetHeight));
const countsOn = (page) =>
  page.$$eval('#bars div', (all) => all.map(({ title }) => Number.parseInt(title, 10)));
const sum = (counts) => counts.reduce((a, b) => a + b, 0);

inEachBrowser((open) => {
  test('weighted has a labelled bar for each item', async (context) => {
    const page = await open(context, { call: 'weighted', args: "['a b', c], [3, 1]" });
    expect(await textsOf(page, '#axis span')).toEqual(['a b', 'c']);
    const [first, second] = await heightsOn(page);
    expect(first / second).toBeCloseTo(3, 0);
  });

  test('a die has six bars, which hold every draw', async (context) => {
    const counts = await countsOn(await open(context, { call: 'intInRange' }));
    expect([counts.length, sum(counts)]).toEqual([6, 10_000]);
  });

  test.for(['100', '41', '97', '1001'])(
    'the histogram of int(%s) is flat',
    async (args, context) => {
      const heights = await heightsOn(await open(context, { args }));
      expect(Math.min(...heights) / Math.max(...heights)).toBeGreaterThan(0.7);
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
  ])('$call, case %#, fits a phone', async (choices, context) => {
    const page = await open(context, choices, PHONE);
    expect(await valuesOn(page)).toHaveLength(8);
    expect(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth)).toBe(0);
  });
});
