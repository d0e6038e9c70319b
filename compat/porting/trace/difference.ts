import type { TracedCall } from './calls.ts';
import type { Pairs } from './course/pairs.ts';
import type { Entry } from './entries.ts';
import type { History } from './history.ts';
import type { Log } from './log.ts';

/** A call of the port. */
export interface PortCall extends TracedCall {
  place: string;
  /** Whether it has the arguments and the result of `entry`. */
  agrees(entry: Entry): boolean;
}

/** The first place where the two programs part. One that has ended has no call. */
export interface Difference {
  ocaml?: Entry;
  port?: PortCall;
  /** OCaml's calls after its own. */
  later: Entry[];
  history: History;
  /** The places of the calls that agreed, if the trace keeps them. */
  pairs: Pairs | undefined;
  log: Log;
  /** The name of the port's engine. */
  engine: string;
}

/** A difference at which both programs make a call. */
export type Clash = Required<Difference>;

/** One cause that the log bears out, or else the candidates, each with what to check. None has its last full stop. */
export type Diagnosis = string | string[];

/** The place in OCaml to look at first, and what the run shows of it. */
export interface Lead {
  place: string;
  finding: string;
  /** Further sentences, each for a line of its own. */
  notes?: string[];
  /** What may be the cause, if the finding leaves that open. */
  candidates?: string[];
}

/** The candidates in `list` that apply. */
export const candidates = (...list: (string | false | undefined)[]): string[] =>
  list.filter((one) => typeof one === 'string');
