// Holds what a message says against the log, and against the slip that was planted.
import { expect } from 'vitest';
import { adviceIn } from './plant.js';

const PLACE = String.raw`[\w/]+\.ml:\d+:\d+(?: < [\w/]+\.ml:\d+:\d+)*`;
const NEXT = `(?:ends|goes on to (${PLACE}))`;

/** The kinds of slip that leave the port on OCaml's line. */
const IN_STEP = /bound|function|seed|state|copy/;

const isAt = (site) => (place) => `${place} < `.startsWith(`${site} < `);

/** OCaml has a stretch with `count` calls at `site`, between two calls at `join` or the ends of the log. */
function expectCount([count, site, join], { places }) {
  const counts = [0];
  for (const place of places) {
    if (join && isAt(join)(place)) counts.push(0);
    else if (isAt(site)(place)) counts[counts.length - 1]++;
  }
  expect(join ? counts.slice(0, -1) : counts).toContain(Number.parseInt(count, 10) || 1);
}

function expectCalls([inOCaml, inPort, before], { message, pairs }) {
  expect(message).toContain(`\n  OCaml: ${inOCaml} `);
  expect(message).toContain(`\n  port:  ${inPort} `);
  if (!before) return;
  const [ocaml, port] = Array.from(
    message.matchAll(/^ {2}\w+: .* at (\S+?),?( |$)/gm),
    ([, at]) => at,
  );
  expect(pairs.some((pair) => isAt(ocaml)(pair.ocaml) && isAt(port)(pair.port))).toBe(true);
}

const ofKind =
  (kinds) =>
  (_, { kind }) =>
    expect(kind).toMatch(kinds);
const isAstray = (_, { kind }) => expect(kind).not.toMatch(IN_STEP);

/** Each form of the first line of advice, and what must hold if it is given. */
const CLAIMS = [
  ['^Likely cause: two draws are swapped', ofKind(/order/)],
  ['^Likely cause: the port has another seed', ofKind(/seed/)],
  ['^Likely cause: the port draws on another state', ofKind(/state/)],
  ["^OCaml's next call is", ofKind(/division/)],
  [': only one side draws from its default state', ofKind(/state/)],
  ['seems to come from the state as it was before', ofKind(/copy|state/)],
  [': the port makes the same call, .*, but on a state that differs', ofKind(/copy|state/)],
  [
    `often than OCaml, which draws (once|\\d+ times) at (${PLACE}) before it ${NEXT}`,
    expectCount,
    isAstray,
  ],
  [': the port seems to run this, and OCaml does not', ofKind(/added|loop|condition|order/)],
  [': OCaml runs this, and it seems that the port leaves it out', ofKind(/missing|loop|condition/)],
  [': OCaml runs this, and the port seems to be on another', isAstray],
  [': the port draws again in the line', ofKind(/added|condition/)],
  [
    ': OCaml has (.*) here.*, and the port has (.*?)( in a line that has made .*)?\\.$',
    expectCalls,
  ],
  [": OCaml's last call is here", (_, { message }) => expect(message).toContain('OCaml: no more')],
];

/** Fails if `message`, for a slip of `kind`, says what is not so. `pairs` are those of `places()`. */
export function expectTrue(message, kind, log, pairs) {
  const places = Array.from(log.matchAll(/^(?!uses).* @ (.*?)(, under .*)?$/gm), ([, at]) => at);
  for (const place of message.match(new RegExp(PLACE, 'g'))) expect(log).toContain(place);
  const advice = adviceIn(message);
  const claim = CLAIMS.find(([form]) => new RegExp(form).test(advice));
  expect(claim, 'a form of advice that is known here').toBeDefined();
  const [form, ...checks] = claim;
  for (const check of checks) check(advice.match(form).slice(1), { message, kind, places, pairs });
}
