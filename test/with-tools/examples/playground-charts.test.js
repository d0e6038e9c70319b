// The playground's histograms, and its layout.
import { expect, test } from 'vitest';
import { fill, inEachBrowser, PHONE, textOf, textsOf, valuesOn } from './playground-page.js';

const heightsOn = (page) => page.$$eval('#bars div', (all) => all.map((bar) => bar.offsetHeight));
const countsOn = (page) =>
  page.$$eval('#bars div', (all) => all.map(({ title }) => Number.parseInt(title, 10)));
const sum = (counts) => counts.reduce((a, b) => a + b, 0);

const rowsOn = async (page) =>
  (await textsOf(page, '#items small')).map((count) => Number(count.replace(',', '')));

const CARDS = ['spades', 'hearts', 'diamonds', 'clubs'].flatMap((suit) =>
  'ace two three four five six seven eight nine ten jack queen king'
    .split(' ')
    .map((rank) => `${rank} of ${suit}`),
);
const LONG_NAMES = ['the sword of the drowned king, slightly rusty', 'W'.repeat(90), 'a', 'b'];

/** The labels of the chart whose text is cut off, leaves the window, or comes within 4 pixels of another's side. */
const illegibleOn = (page) =>
  page.$$eval('#axis span, #items span, #items small', (all) => {
    const labels = all.filter((label) => label.checkVisibility());
    const boxes = labels.map((label) => {
      const text = new Range();
      text.selectNodeContents(label);
      return text.getBoundingClientRect();
    });
    const touch = (a, b) =>
      a.left < b.right + 4 && b.left < a.right + 4 && a.top < b.bottom && b.top < a.bottom;
    const isIllegible = (label, i) =>
      label.scrollWidth > label.clientWidth + 1 ||
      boxes[i].right > document.documentElement.clientWidth ||
      boxes.some((other, j) => j !== i && touch(boxes[i], other));
    return labels.filter(isIllegible).map((label) => label.textContent);
  });

inEachBrowser((open) => {
  test('weighted has a labelled bar for each item', async (context) => {
    const page = await open(context, { call: 'weighted', args: "['a b', c], [3, 1]" });
    expect(await textsOf(page, '#items span')).toEqual(['a b', 'c']);
    const [first, second] = await page.$$eval('#items div', (all) =>
      all.map((bar) => bar.offsetWidth),
    );
    expect(first / second).toBeCloseTo(3, 0);
  });

  test.for([
    [1100, CARDS],
    [PHONE, CARDS],
    [1100, LONG_NAMES],
    [PHONE, LONG_NAMES],
    [1100, [...LONG_NAMES, ...CARDS.slice(0, 20)]],
  ])('at a width of %i, case %#, every item has a legible row', async ([width, items], context) => {
    const page = await open(context, { call: 'choice', args: JSON.stringify(items) }, width);
    expect(await textsOf(page, '#items span')).toEqual(items);
    expect(sum(await rowsOn(page))).toBe(10_000);
    expect(await illegibleOn(page)).toEqual([]);
  });

  test.for([
    ['floatInRange', '-1.0000000000001e-100, -1e-100'],
    ['intInRange', '-4000000000000000005, -4000000000000000000'],
  ])(
    'on a phone, the ends of a narrow %s differ and stand apart',
    async ([call, args], context) => {
      const page = await open(context, { call, args }, PHONE);
      expect(new Set(await textsOf(page, '#axis span')).size).toBe(2);
      expect(await illegibleOn(page)).toEqual([]);
    },
  );

  test('it says how many draws the chart leaves out', async (context) => {
    const page = await open(context, { call: 'logNormal', args: '709, 1' });
    const leftOut = 10_000 - sum(await countsOn(page));
    expect(await textOf(page, '#chart-note')).toBe(
      `Infinite values are not shown: ${leftOut.toLocaleString('en')} of the draws.`,
    );
    await page.select('#call', 'sample');
    expect(await textOf(page, '#chart-note')).toBe('');
    await fill(page, 'args', '5, 0');
    expect(await textOf(page, '#chart-note')).toBe(
      'Empty lists are not shown: 10,000 of the draws.',
    );
  });

  test('the characters of a text, and true and false, have rows too', async (context) => {
    const page = await open(context, { call: 'choice', args: 'a 😀a' });
    expect(await textsOf(page, '#items span')).toEqual(['a', '" "', '😀']);
    expect(await textOf(page, '#chart-note')).toContain('The items of a text are its characters');
    await page.select('#call', 'chance');
    await fill(page, 'args', '1');
    expect([await textsOf(page, '#items span'), await rowsOn(page)]).toEqual([
      ['false', 'true'],
      [0, 10_000],
    ]);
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
