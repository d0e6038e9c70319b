// The comparisons that are reported: [our case, the peer's case, the target for their ratio, if any].

const ENGINES = ['Random', 'Random5', 'Random4'];

/** A row for each engine. `targets` has one for each, or one for all. */
const each = (work, peer, ...targets) =>
  ENGINES.map((engine, i) => [
    `${engine} ${work}`,
    peer.replace('*', engine),
    targets[i] ?? targets[0],
  ]);

/** Single calls and fills, which also run in Chromium. */
export const PER_CALL = [
  ...each('int', 'pure-rand int', 0.75, 0.6, 0.6),
  ...each('intInRange', 'pure-rand intInRange', 0.75, 0.6, 0.6),
  ...each('float', 'pure-rand float', 1.25, 1, 1.25),
  ...each('int64', 'pure-rand int64', 0.5),
  ...each('fillInt', 'pure-rand fillInt', 0.5),
  ...each('fillFloat', 'pure-rand fillFloat', 0.8),
];

export const TARGETS = [
  ...PER_CALL,
  ...each('module int', '* int', 1.15),
  ...each('module float', '* float', 1.15),
  ...each('int among three', '* int', 1.3),
  ['Random make', 'seedrandom make', 1.5],
  ['Random5 make', 'seedrandom make', 1.5],
  ['Random4 make', 'js_of_ocaml make', 1],
  ['Random int without node:crypto', 'seedrandom int', 1],
  ['Random5 int without WebAssembly', 'pure-rand int', 2.5],
  ['Fortuna generateInto 1 MiB', 'crypto.randomFillSync 1 MiB', 1.4],
  ['ocaml-random bytes | head', 'openssl enc | head', 1.25],
  ['ocaml-random bytes | head', '/dev/urandom | head', 1],
];

/** The same work in other loops, which change what the compiler can do for each library. */
export const OTHER_LOOPS = [
  ...each('int by counter', 'pure-rand int by counter'),
  ...each('intInRange by counter', 'pure-rand intInRange by counter'),
  ...each('fillInt', 'pure-rand fillInt by counter'),
  ['Random5 int without WebAssembly', 'pure-rand int by counter'],
  ...each('float compared', 'pure-rand float compared'),
];

export const OTHER_PEERS = [
  ['Random int', 'seedrandom int'],
  ['Random int', 'random-js int'],
  ['Random int', 'crypto.randomInt'],
  ['Random int', 'Math.random int'],
  ['Random float', 'Math.random float'],
  ['Random make', 'pure-rand make'],
  ...['int', 'float', 'make'].flatMap((work) => [
    [`Random4 ${work}`, `js_of_ocaml ${work}`],
    [`Random4 ${work}`, `native OCaml ${work}`],
  ]),
];

export const AGEING = ['copy', 'toJSON', 'split']
  .flatMap((work) => each(`${work} after 10^7`, `* ${work} after 10`))
  .filter(([ours]) => !ours.startsWith('Random4 split'));

export const IN_CHROMIUM = [
  ...PER_CALL.map(([ours, peer]) => [ours, peer]),
  ['Random int', 'seedrandom int'],
  ['Random int', 'Math.random int'],
];

/** The bars of the chart: one bounded integer from each. */
export const CHARTED = [
  ...ENGINES.map((engine) => `${engine} int`),
  ...['pure-rand', 'seedrandom', 'random-js', 'Math.random', 'js_of_ocaml', 'native OCaml'].map(
    (peer) => `${peer} int`,
  ),
  'crypto.randomInt',
];
