// The comparisons that are reported.
import { DISTRIBUTIONS } from './cases/distributions.ts';
import { COLD } from './cases/work.ts';
import type { Runtime } from './turns.ts';

/** Our case beside a peer's. `limit` is the ratio that a change should keep it under. */
export interface Row {
  runtime: Runtime;
  ours: string;
  peer: string;
  limit?: number;
  /** The work and the peer in words, for the few rows that lead the manual. */
  headline?: [work: string, peer: string];
}

/** The engines that are timed. */
export const ENGINES: string[] = ['Random', 'Random5', 'Random4'];

/** By the runtime and the two cases. */
const HEADLINES: Record<string, Row['headline']> = {
  'Node/Random int/pure-rand int': ['`Random` `int`', 'pure-rand'],
  'Node/Random int/mulberry32 int': ['`Random` `int`', 'a pasted mulberry32'],
  'Node/Random float/pure-rand float': ['`Random` `float`', 'pure-rand'],
  [`Node/Random int${COLD}/pure-rand int${COLD}`]: [
    '`Random` `int`, first 2 × 10^7 of a process',
    'pure-rand',
  ],
  'Chromium/Random int/pure-rand int': ['`Random` `int`, in Chromium', 'pure-rand'],
  'Chromium/Random5 float/pure-rand float': ['`Random5` `float`, in Chromium', 'pure-rand'],
  'Node/Random shuffle array/pure-rand shuffle array': ['`shuffle`', 'the same loop on pure-rand'],
  'Node/Random5 normal/d3-random normal': ['`normal` on `Random5`', 'd3-random'],
  'Node/Fortuna generateInto 1 MiB/crypto.randomFillSync 1 MiB': [
    '1 MiB from `Fortuna`',
    '`randomFillSync`',
  ],
  'Node/Random copy and draw/alea make': ['`copy()` and a draw', 'seeding alea and a draw'],
  'Node/Random make from three/alea make': ['`State.make([seed, x, y])` and a draw', 'the same'],
  'Node/streams at and draw/alea make': ['`streams(r).at(x, y)` and a draw', 'the same'],
};

function row(ours: string, peer: string, limit?: number, runtime: Runtime = 'Node'): Row {
  return { runtime, ours, peer, limit, headline: HEADLINES[`${runtime}/${ours}/${peer}`] };
}

/** A row for each engine. In `peer`, a star stands for that engine. */
function each(work: string, peer: string, limits: number[] = [], runtime?: Runtime): Row[] {
  return ENGINES.map((engine, i) =>
    row(`${engine} ${work}`, peer.replace('*', engine), limits[i], runtime),
  );
}

/** A row for Node and one for Chromium, both bundled as a program is when it ships. */
function asShipped(ours: string, peer: string, limits: number[] = []): Row[] {
  return [row(ours, peer, limits[0], 'Node, bundled'), row(ours, peer, limits[1], 'Chromium')];
}

const all = (limit: number): number[] => ENGINES.map(() => limit);

/** The rows under each heading. */
export const SECTIONS: Record<string, Row[]> = {
  'Whole programs': ['card game', 'particles', 'world chunks'].flatMap((name) =>
    asShipped(name, `${name} on peers`),
  ),
  'Helpers in a mixed program': [
    ...['shuffle', 'choice', 'chance', 'weighted'].flatMap((name) =>
      asShipped(`mixed: ${name}`, `mixed: pure-rand ${name}`),
    ),
    ...['shuffle', 'chance'].flatMap((name) =>
      asShipped(`mixed: ${name} on the module`, `mixed: pure-rand ${name}`),
    ),
    ...asShipped('mixed: normal', 'mixed: d3-random normal'),
    ...Object.keys(DISTRIBUTIONS)
      .filter((name) => !['chance', 'normal'].includes(name))
      .map((name) => row(`mixed: ${name}`, `mixed: d3-random ${name}`, undefined, 'Node, bundled')),
  ],
  Streams: [
    ...asShipped('streams at and float', 'alea make'),
    ...asShipped('streams at and ten floats', 'alea make and ten'),
    ...asShipped('long stream float', 'pure-rand float'),
    ...asShipped('long stream int', 'pure-rand int'),
    ...(['Node', 'Chromium'] as const).flatMap((runtime) => [
      row('streams at and draw', 'alea make', 0.25, runtime),
      row('streams 120 × 68 tiles', 'alea 120 × 68 tiles', 0.25, runtime),
    ]),
  ],
  'Draws on Node': [
    ...each('int', 'pure-rand int', [0.75, 0.6, 0.6]),
    ...each('int by counter', 'pure-rand int by counter'),
    ...each('intInRange', 'pure-rand intInRange', [0.75, 0.6, 0.6]),
    ...each('float', 'pure-rand float', [1.5, 1, 1.25]),
    row(`Random int${COLD}`, `pure-rand int${COLD}`, 0.75),
    row(`Random float${COLD}`, `pure-rand float${COLD}`, 1.5),
    ...['bits', 'bool', 'bits32', 'int32'].map((work) => row(`Random ${work}`, 'pure-rand int')),
    ...each('int64', 'pure-rand int64', all(0.5)),
    ...each('fillInt', 'pure-rand fillInt', all(0.5)),
    ...each('fillFloat', 'pure-rand fillFloat', all(0.8)),
    ...each('module int', '* int', all(1.15)),
    ...each('module float', '* float', all(1.15)),
    ...each('int among three', '* int', all(1.3)),
    row('Random int without node:crypto', 'seedrandom int', 1),
    row('Random int without node:crypto or WebAssembly', 'seedrandom int'),
    row('Random5 int without WebAssembly', 'pure-rand int', 2.5),
  ],
  'Draws elsewhere': [
    row('Random float', 'pure-rand float', 1.5, 'Node, bundled'),
    row('Random asMathRandom', 'pure-rand float', 1.75, 'Node, bundled'),
    ...each('int', 'pure-rand int', [1.1], 'Chromium'),
    ...each('float', 'pure-rand float', [3], 'Chromium'),
    ...each('int', 'pure-rand int', [], 'Firefox'),
    ...each('float', 'pure-rand float', [], 'Firefox'),
    ...each('int', 'pure-rand int', [], 'JavaScriptCore'),
    ...each('float', 'pure-rand float', [3], 'JavaScriptCore'),
  ],
  'Sequences and distributions': [
    ...['array', 'typed array'].flatMap((kind) => [
      row(`Random shuffle ${kind}`, `pure-rand shuffle ${kind}`, 0.7),
      row(`Random choice ${kind}`, `pure-rand choice ${kind}`, 0.8),
    ]),
    ...asShipped('Random weighted of 8', 'pure-rand weighted of 8'),
    ...[20, 100_000].map((count) =>
      row(`weightedTree set and draw, ${count} items`, `weighted, ${count} items`),
    ),
    ...Object.keys(DISTRIBUTIONS).map((name) =>
      row(`Random5 ${name}`, `d3-random ${name}`, { normal: 0.7, exponential: 1 }[name] ?? 1.25),
    ),
  ],
  'Bytes and secrets': [
    row('Random fillBytes 64 KiB', 'crypto.randomFillSync 64 KiB', 1.5),
    row('Fortuna generateInto 1 MiB', 'crypto.randomFillSync 1 MiB', 2),
    row('randomInt', 'crypto.randomInt', 1.5),
    row('randomBytes(16)', 'crypto.randomBytes(16)', 0.5),
    row('randomString of 21', 'nanoid customAlphabet', 1.25),
    row('randomString of 21 from an alphabet', 'nanoid customAlphabet', 1.25),
    row('randomString of 21', 'nanoid customAlphabet', 1.25, 'Chromium'),
    row('ocaml-random bytes | head', 'openssl enc | head', 1.25),
    row('ocaml-random bytes | head', '/dev/urandom | head', 1),
  ],
  'Making and saving states': [
    ...each('copy and draw', 'alea make', [0.6, 0.6]),
    row('Random copy and draw', 'alea make', 0.6, 'Chromium'),
    row('Random make from three', 'alea make', 5),
    row('Random make from three', 'alea make', 5, 'Chromium'),
    ...each('restore and draw', '* copy and draw', all(1)),
    row('Random make', 'seedrandom make', 1),
    row('Random5 make', 'seedrandom make', 1.5),
    row('Random make', 'pure-rand make'),
    row('Random4 make', 'js_of_ocaml make', 1),
    row('Random4 copy', 'Random5 copy', 2.5),
    ...each('copy after 10^7', '* copy'),
    ...each('toJSON after 10^7', '* toJSON'),
    ...each('split after 10^7', '* split').slice(0, 2),
  ],
  'Other peers': [
    ...['mulberry32', 'seedrandom', 'random-js', 'Math.random'].map((peer) =>
      row('Random int', `${peer} int`),
    ),
    ...['int', 'float'].flatMap((work) => [
      row(`Random4 ${work}`, `js_of_ocaml ${work}`),
      row(`Random4 ${work}`, `native OCaml ${work}`),
    ]),
  ],
};
