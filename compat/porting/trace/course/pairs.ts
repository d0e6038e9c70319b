import type { State } from '../../../../src/api/types.ts';
import { askTheSame, isDraw, spell } from '../calls.ts';
import type { Entry } from '../entries.ts';
import { detached } from '../lines.ts';

/** A place in the OCaml program, the place in the port that made the same call, and the first such call. */
export interface PlacePair {
  ocaml: string;
  port: string;
  /** With the option `brief`, calls with different arguments show as `int …`. */
  call: string;
  /** With the option `brief`: how many calls the two places have made together. */
  count?: number;
  /** With the option `brief`: why the two may not belong together, or else `''`. */
  doubt?: '' | 'crossed' | 'left to right' | 'shared';
}

/** Two places that made a call together, each with its callers. */
export interface Pair extends PlacePair {
  /** The port's state before their first draw. */
  before: State | undefined;
  /** Whether they have made other calls than their first. */
  isVaried: boolean;
}

/** The calls that have agreed, with the place of each on both sides. */
export class Pairs {
  /** The pair of each call. That takes less memory than the call's line in the log. */
  readonly steps: Pair[] = [];
  /** The step since which all calls have been equal draws. */
  equalSince = 0;
  readonly #distinct: Map<string, Pair> = new Map();
  #last: Entry | undefined;

  add(entry: Entry, port: string, before: State | undefined): void {
    const key = `${entry.place}\n${port}`;
    const call = spell(entry);
    let pair = this.#distinct.get(key);
    if (!pair) {
      pair = { ocaml: detached(entry.place), port, call, before, isVaried: false };
      this.#distinct.set(detached(key), pair);
    }
    pair.isVaried ||= call !== pair.call;
    const repeats = this.#last && isDraw(entry) && askTheSame(this.#last, entry);
    if (!repeats) this.equalSince = this.steps.length;
    this.#last = entry;
    this.steps.push(pair);
  }

  /** Each distinct pair, in the order met. */
  all(): Pair[] {
    return [...this.#distinct.values()];
  }
}
