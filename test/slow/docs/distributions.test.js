// The lines of docs/distributions.md that test/with-tools/statistics leaves out, since they give no single number.
import { expect, test } from 'vitest';
import * as api from '../../../src/index.ts';
import { readPage } from '../../support/samples.js';

/** What each call under "Here" in the line `name` gives, in 2,000 runs. */
function resultsOf(name) {
  const row = readPage('docs/distributions.md').split(`\n| ${name} |`)[1];
  const r = api.Random.State.make(1);
  return row
    .split('|')[2]
    .match(/\w+\(.*?\)/g)
    .map((call) =>
      Array.from({ length: 2000 }, () => {
        const scope = {
          ...api,
          r,
          n: 4,
          k: 3,
          items: [0, 1, 2],
          pvals: [0.7, 0.3, 0],
          alpha: [1, 3],
        };
        return Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope));
      }),
    );
}

const meansOf = (rows) =>
  rows[0].map((_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);

test.each([
  ['multinomial', [2.8, 1.2, 0]],
  ['Dirichlet', [0.25, 0.75]],
  ['weighted choice', [0.3]],
])('the line for %s has the means %j', (name, means) => {
  const rows = resultsOf(name)[0].map((result) => [result].flat());
  expect(meansOf(rows)).toEqual(means.map((mean) => expect.closeTo(mean, 1)));
});

test.each([
  ['distinct integers', [4 * 3 * 2]],
  ['shuffle', [6, 6]],
])('the line for %s gives every arrangement, and no other', (name, counts) => {
  expect(resultsOf(name).map((results) => new Set(results.map(String)).size)).toEqual(counts);
});
