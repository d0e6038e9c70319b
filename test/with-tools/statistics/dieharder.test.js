// A quick, seeded part of dieharder's battery. docs/quality.md has the whole battery's result.
import { expect, test } from 'vitest';
import { IN_SHELL } from '../../support/command.js';
import { output } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';

/** Birthdays, 6x8 ranks, bitstream, count the ones, runs, STS monobit, and byte distribution. */
const TESTS = [0, 3, 4, 8, 15, 100, 205];

const stream = (words) => `"${process.execPath}" test/with-tools/statistics/streams.js ${words}`;

/** The verdict on each result. A fair stream is WEAK one time in a hundred, and FAILED almost never. */
function verdicts(context, writer) {
  needs(context, 'dieharder', onPath('dieharder'));
  return TESTS.flatMap((number) => {
    const size = number === 205 ? '-t 2000000' : '-p 25';
    const report = output('bash', [
      '-o',
      'pipefail',
      '-c',
      `${writer} | dieharder -g 200 -d ${number} ${size}`,
    ]);
    const found = report.match(/\b(PASSED|WEAK|FAILED)\b/g);
    expect(found, report).not.toBeNull();
    return found;
  });
}

test.for([
  ['Fortuna', `${IN_SHELL} bytes --quiet --seed 42`],
  ['ChaCha20', `${IN_SHELL} bytes --quiet --seed 42 --generator chacha20`],
  ["Random's split children", stream('split Random')],
  ["Random5's split children", stream('split Random5')],
  ["Random's [seed, i] siblings", stream('siblings Random')],
  ["Random5's [seed, i] siblings", stream('siblings Random5')],
  ...['a', 'b', 'c'].map((axis) => [`the first words of streams along ${axis}`, stream(axis)]),
  ['one long stream of streams', stream('long')],
])('%s: no test fails', ([, writer], context) => {
  expect(verdicts(context, writer)).not.toContain('FAILED');
});

test('the control, a bad generator, fails', (context) => {
  expect(verdicts(context, stream('bad'))).toContain('FAILED');
});
