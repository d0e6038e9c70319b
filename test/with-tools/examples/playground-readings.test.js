// The playground uses what was typed, says how it read it, and says what to type instead.
import { expect, test } from 'vitest';
import { errorsOn, fill, inEachBrowser, textOf, textsOf, valuesOn } from './playground-page.js';

inEachBrowser((open) => {
  test('items are drawn and charted as they were typed', async (context) => {
    const page = await open(context, { call: 'shuffle' });
    const ids = ['76561198000000001', '76561198000000002'];
    await fill(page, 'args', `[${ids}]`);
    expect(JSON.parse((await valuesOn(page))[0]).sort()).toEqual(ids);
    await page.select('#call', 'choice');
    for (const items of [
      ['007', '02134', '4.10'],
      ['1e999', '1'],
    ]) {
      await fill(page, 'args', `[${items}]`);
      expect(new Set(await valuesOn(page))).toEqual(new Set(items));
      expect(await textsOf(page, '#items span')).toEqual(items);
    }
  });

  test('it says how it read the seed', async (context) => {
    const page = await open(context);
    expect(await textOf(page, '#seed-reading')).toBe('Read as the number 42');
    for (const [seed, reading] of [
      ['1,000,000', 'a list of 3: [1, 0, 0]'],
      ['−5', 'the text "−5"'],
      ['0x2A', 'the text "0x2A"'],
      ['1_000', 'the text "1_000"'],
      ['10000000000000000n', 'the text "10000000000000000n"'],
      ['10000000000000001', 'the number 10000000000000001'],
      ['007', 'the number 7'],
      ['', 'the empty text'],
      [' ', 'the text " "'],
    ]) {
      await fill(page, 'seed', seed);
      expect(await textOf(page, '#seed-reading')).toBe(`Read as ${reading}`);
    }
  });

  test('it says how it read the arguments', async (context) => {
    const page = await open(context);
    for (const [call, args, reading] of [
      ['choice', '[a; b; c]', 'a list of 1: ["a; b; c"]'],
      ['choice', 'abc', 'the text "abc"'],
      ['choice', '[1,2,3,4,5,6,7,8]', 'a list of 8: [1, 2, 3, 4, 5, 6, 7, 8]'],
      ['choice', '[1,2,3,4,5,6,7,8,9]', 'a list of 9: [1, 2, 3, 4, 5, 6, 7, 8, …]'],
      ['sample', '[007, 7], 2.0', 'a list of 2: ["007", 7]\nand the number 2'],
      ['normal', '', 'no arguments'],
    ]) {
      await page.select('#call', call);
      await fill(page, 'args', args);
      expect(await textOf(page, '#args-reading')).toBe(`Read as ${reading}`);
    }
  });

  test('the readings stay when the fields are refused, unless they cannot be read', async (context) => {
    const page = await open(context, { engine: 'Random5', seed: '0x2A', args: '1,000' });
    expect([await valuesOn(page), await textsOf(page, '.reading')]).toEqual([
      [],
      ['Read as the text "0x2A"', 'Read as the number 1\nand the number 0'],
    ]);
    await fill(page, 'seed', '"open');
    await fill(page, 'args', '1'.repeat(1001));
    expect(await textsOf(page, '.reading')).toEqual(['', '']);
  });

  test('a refused field says what to type, and that works', async (context) => {
    const page = await open(context);
    const long = '123456789012345678901234567890';
    for (const [engine, call, field, refused, advice, corrected] of [
      ['Random', 'int', 'seed', long, 'put it in quotes', `"${long}"`],
      ['Random', 'int', 'seed', '1e16', 'in plain digits', '10000000000000000'],
      ['Random5', 'int', 'seed', '9'.repeat(19), 'to 4611686018427387903', '4611686018427387903'],
      ['Random5', 'int', 'args', '', 'a value for bound.\nType it like this:\n100', '100'],
      ['Random5', 'int64', 'args', '1e18', 'in plain digits', '1000000000000000000'],
      ['Random5', 'weighted', 'args', '[a, b]', 'a value for weights', '[a, b], [1, 2]'],
    ]) {
      await page.select('#engine', engine);
      await page.select('#call', call);
      await fill(page, field, refused);
      const error = await textOf(page, `#${field}-error`);
      expect(error).toContain(advice);
      expect(error).not.toMatch(/bigint|undefined/i);
      await fill(page, field, corrected);
      expect([await errorsOn(page), (await valuesOn(page)).length]).toEqual([[], 8]);
    }
  });
});
