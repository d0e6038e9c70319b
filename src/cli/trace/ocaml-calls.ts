// The pieces of OCaml that the module of `trace` and the unit of `record` share.
import { DRAWS, type ValueType } from '../../../compat/porting/trace/calls.ts';

/** The file that gets the log unless another is named. */
export const DEFAULT_LOG = 'ocaml-random.trace';

/** The first release that can be logged, as 408 for 4.08. */
export const FIRST_RELEASE = 408;

/** The release that brought `split`, domains and the prefix `caml_` of Unix's primitives. */
export const OCAML_5 = 500;

const PRINTERS: Record<ValueType, string> = {
  int: 'string_of_int',
  int32: 'Int32.to_string',
  int64: 'Int64.to_string',
  nativeint: 'Nativeint.to_string',
  float: 'exact',
  bool: 'string_of_bool',
};

/** A function of `Random` to wrap. */
export interface LoggedCall {
  /** Its name within `Random`, such as `State.int`. */
  path: string;
  parameters: string;
  /** A list of what the log has after the name. It may use the parameters, `result` and shared.ml. */
  words: string;
  /** The state that it draws from, or the one that it has seeded from the system. */
  drawsFrom?: string;
  selfSeeds?: string;
}

const DEFAULT_STATE = '(Stdlib.Random.get_state ())';

function draws(release: number, prefix: '' | 'State.'): LoggedCall[] {
  const state = prefix ? ['state'] : [];
  const call = (name: string, args: string[], words: string): LoggedCall => ({
    path: prefix + name,
    parameters: [...state, ...args].join(' ') || '()',
    words,
    drawsFrom: state[0] ?? DEFAULT_STATE,
  });
  const calls = Object.entries(DRAWS)
    .filter(([, [, , since]]) => since <= release)
    .map(([name, [type, arity]]) => {
      const args = [[], ['bound'], ['~min', '~max']][arity];
      const print = (value: string): string => `${PRINTERS[type]} ${value.replace('~', '')}`;
      return call(name, args, `[ ${[...args.map(print), '"="', print('result')].join('; ')} ]`);
    });
  return release >= OCAML_5 ? [...calls, call('split', [], '[]')] : calls;
}

function selfSeeding(path: string, state: string): LoggedCall {
  return { path, parameters: '()', words: `[ "="; marshalled ${state} ]`, selfSeeds: state };
}

/** The seedings and draws of `Random.State` in `release`. */
export function stateCalls(release: number): LoggedCall[] {
  return [
    { path: 'State.make', parameters: 'seed', words: 'seeds seed' },
    selfSeeding('State.make_self_init', 'result'),
    ...draws(release, 'State.'),
  ];
}

/** The seedings and draws of `Random` itself in `release`. */
export function moduleCalls(release: number): LoggedCall[] {
  return [
    { path: 'init', parameters: 'seed', words: '[ string_of_int seed ]' },
    { path: 'full_init', parameters: 'seed', words: 'seeds seed' },
    selfSeeding('self_init', DEFAULT_STATE),
    ...draws(release, ''),
  ];
}

/** `code`, two spaces deeper. */
export const indented = (code: string): string => code.replace(/^(?=.)/gm, '  ');
