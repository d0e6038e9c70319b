// Traces of logs that a test writes itself, and the errors that they give.
import { expect } from 'vitest';
import { Random5 } from '../../compat/index.ts';
import { traced } from '../../compat/porting/index.ts';

/** A trace of `int` calls, each given as its bound and its line. A string is a line as it stands. */
export function traceOf(calls, options = { places: true }) {
  const state = Random5.State.make(1);
  const lines = calls.map((call) =>
    typeof call === 'string' ? call : `int ${call[0]} = ${state.int(call[0])} @ a.ml:${call[1]}`,
  );
  const log = ['ocaml-random trace 3, OCaml 5.3.0', 'init 1 @ a.ml:1:1', ...lines, 'end'];
  const Random = traced(Random5, log.join('\n'), options);
  Random.init(1);
  return Random;
}

/** The message of the error that `port` must get from `Random`. */
export function messageOf(Random, port) {
  try {
    port(Random);
    Random.finish();
  } catch ({ message }) {
    return message;
  }
  return expect.unreachable();
}

/** The first line of that message after the difference and its facts. */
export const adviceOf = (...args) => messageOf(...args).match(/\n(\S.*)/)[1];

export const times = (count, call) => Array(count).fill(call);
