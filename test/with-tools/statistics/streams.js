// Writes an endless stream for dieharder: `node test/with-tools/statistics/streams.js split Random5`.
import { Readable } from 'node:stream';
import { Random, streams } from 'ocaml-random';
import * as compat from 'ocaml-random/compat';

const WAYS = 16;
const [kind, engine] = process.argv.slice(2);
const State = { Random, ...compat }[engine]?.State;

/** One word from each state in turn, so that any likeness between them shows as a pattern. */
function interleaved(stateOf) {
  const states = Array.from({ length: WAYS }, (_, i) => stateOf(i));
  return (i) => states[i % WAYS].bits32();
}

/** The first word of each position along an axis, through 0. */
function firstWords(streamAt) {
  const world = streams(Random.State.make(42));
  let n = -1000;
  return () => streamAt(world, n++ | 0).bits32();
}

const STREAMS = {
  split() {
    const parent = State.make(42);
    return interleaved(() => parent.split());
  },
  siblings: () => interleaved((i) => State.make([42, i])),
  a: () => firstWords((world, n) => world.at(n, 0, 0)),
  b: () => firstWords((world, n) => world.at(0, n, 0)),
  c: () => firstWords((world, n) => world.at(0, 0, n)),
  long() {
    const stream = streams(Random.State.make(42)).at(3, -4);
    return () => stream.bits32();
  },
  // The control: a 32-bit linear congruential generator, whose low bits repeat quickly.
  bad() {
    let state = 42;
    return () => {
      state = (Math.imul(state, 69069) + 1) | 0;
      return state;
    };
  },
};

function* chunks(next) {
  for (;;) {
    const words = new Int32Array(16384);
    for (let i = 0; i < words.length; i++) words[i] = next(i);
    yield new Uint8Array(words.buffer);
  }
}

process.stdout.on('error', () => process.exit());
Readable.from(chunks(STREAMS[kind]())).pipe(process.stdout);
