// The limits of the log's reader, and the edges of the pieces in which it reads.
import { expect, test } from 'vitest';
import { RECORDED_VERSION } from '../../../compat/porting/trace/format.ts';
import { linesOf, piecesOf, TOO_LONG } from '../../../compat/porting/trace/lines.ts';
import { Log } from '../../../compat/porting/trace/log.ts';
import { Notes } from '../../../compat/porting/trace/notes.ts';
import { expectInvalid, times } from '../../support/engines.js';
import { around } from './around.js';

const logOf = (lines, version = 2) =>
  new Log('traced', [
    `ocaml-random trace ${version}, OCaml 5.3.0\n`,
    ...lines.map((line) => `${line}\n`),
  ]);
const draws = (count) => times(count, (i) => `bits = ${i} @ a.ml:1:1`);
const resultsOf = (entries) => entries.map(({ result }) => Number(result));

test('the first and the latest version open, and those beside them do not', () => {
  for (const version of [1, RECORDED_VERSION]) expect(logOf([], version).version).toBe(version);
  for (const version of [0, RECORDED_VERSION + 1]) {
    expectInvalid(() => logOf([], version), `version ${version}`);
  }
});

test.each(around(24_000_000))('a line has up to 24,000,000 characters: %d', (length) => {
  const [line] = linesOf(['a'.repeat(length)]);
  expect(line === TOO_LONG).toBe(length > 24_000_000);
});

test.each(around(65_535))('a line end or a character at byte %d stays whole', (at) => {
  for (const rest of ['\r\nb', '\rb', '\nb', 'é\nb', '🎲\nb']) {
    const text = 'a'.repeat(at) + rest;
    for (const log of [text, Buffer.from(text)]) {
      expect([...linesOf(piecesOf(log))]).toEqual(text.split(/\r\n|\r|\n/));
    }
  }
});

test.each(around(3))('a look ahead at 3 of %d calls gives no more than 3', (count) => {
  expect(resultsOf(logOf(draws(count)).upcoming(3))).toEqual([0, 1, 2].slice(0, count));
});

test.each(around(8_000_000))(
  'a look ahead stops once it holds 8,000,000 characters: %d',
  (size) => {
    const long = times(200, (i) => 'bits = 0 @ '.padEnd(i ? 40_000 : size - 199 * 40_000, 'a'));
    expect(logOf([...long, ...draws(1)]).upcoming(999).length).toBe(size < 8_000_000 ? 201 : 200);
  },
);

test.each([
  [0, [0, 1, 2]],
  [1, [1, 0, 2]],
  [2, [0, 1, 2]],
])('call %d is brought forward only from among the next two', (wanted, order) => {
  const log = logOf(draws(3));
  log.bringForward(({ result }) => result === `${wanted}`, 2);
  expect(resultsOf(log.upcoming(3))).toEqual(order);
});

test.each(around(10_000))('of %d notes, or characters of one, 10,000 are kept', (count) => {
  const notes = new Notes();
  times(count, () => notes.take('unread a', 1));
  notes.take('no-draws '.padEnd(count, 'a'), 1);
  const kept = Math.min(count, 10_000);
  expect([notes.unread.length, `no-draws ${notes.whyNoDraws}`.length]).toEqual([kept, kept]);
});

test.each(around(9))("a domain's number has up to 9 digits: %d", (digits) => {
  expect(new Notes().take(`domain ${'1'.repeat(digits)}`, 1)).toBe(digits <= 9);
});
