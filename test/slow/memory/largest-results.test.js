// The largest results are arrays of 128 MiB. docs/api.md says what heap they need.
import { expect, test } from 'vitest';
import { Random, sample } from '../../../src/index.ts';
import { inNewNode } from '../../support/processes.js';

const RESULT_BYTES = 8 * 2 ** 24;

/** The length of the result of `call`, and how much the process grew at its peak. */
function measured(call, flags) {
  const script = `import { Random, onSphere, sample } from 'ocaml-random';
    const r = Random.State.make(1);
    const before = process.memoryUsage.rss();
    const { length } = ${call};
    console.log(JSON.stringify({ length, growth: 1024 * process.resourceUsage().maxRSS - before }));`;
  return inNewNode(script, flags);
}

test.each([
  'sample(r, 2 ** 24, 2 ** 24)',
  'sample(r, 2 ** 53 - 1, 2 ** 24)',
  'onSphere(r, 2 ** 24)',
])('%s fits a heap of 320 MB', (call) => {
  expect(measured(call, ['--max-old-space-size=320']).length).toBe(2 ** 24);
});

// With room to spare, the collector leaves what it could free.
test.each([28, 30])('a sample of 2^24 of 2^%d peaks under four times its result', (power) => {
  expect(measured(`sample(r, 2 ** ${power}, 2 ** 24)`, []).growth).toBeLessThan(4 * RESULT_BYTES);
});

// Above 2^24 the indices are no longer listed, however large a share is taken.
test.each([-1, 0, 1])('a large sample of 2^24 + %d follows the rule', (more) => {
  const [n, count] = [2 ** 24 + more, 2 ** 20 + 1];
  const r = Random.State.make(1);
  const copy = new Uint32Array(n).map((_, i) => i);
  const wrong = sample(r.copy(), n, count).findIndex((index, i) => {
    const j = i + r.fullInt(n - i);
    [copy[i], copy[j]] = [copy[j], copy[i]];
    return index !== copy[i];
  });
  expect(wrong).toBe(-1);
});
