// Writes the OCaml module that shadows `Random` and logs its calls.
import { DRAWS } from '../../../compat/porting/trace/calls.ts';
import LOGGING from './logging.ml';
import {
  DEFAULT_LOG,
  indented,
  type LoggedCall,
  moduleCalls,
  OCAML_5,
  stateCalls,
} from './ocaml-calls.ts';
import SHARED from './shared.ml';

/** The program may have a `List` of its own, so these are bound to the standard library's. */
const STANDARD_MODULES: string[] =
  'Array Char Int32 Int64 List Marshal Nativeint Printexc Printf Scanf String Sys'.split(' ');

/** The first release after `release` that has more calls, which the module would pass on without logging them. */
function firstUnlogged(release: number): number | string {
  const additions = [OCAML_5, ...Object.values(DRAWS).map(([, , since]) => since)];
  const later = additions.filter((since) => since > release);
  return later.length > 0 ? Math.min(...later) : 'max_int';
}

/** What the wrappers use. Its names stay private. */
function logging(release: number): string {
  const lines = [
    'module Plain = Stdlib.Random',
    ...STANDARD_MODULES.map((name) => `module ${name} = Stdlib.${name}`),
    `let default_log = "${DEFAULT_LOG}"`,
    `let first_unlogged = ${firstUnlogged(release)}\n`,
    SHARED,
    LOGGING,
  ];
  return `open struct\n${indented(lines.join('\n'))}end`;
}

/** Inlining keeps the caller's line where the call is in tail position. */
function wrapper({ path, parameters, words, drawsFrom }: LoggedCall): string {
  return `let[@inline] ${path.replace('State.', '')} ${parameters} =
  let result = Plain.${path} ${parameters} in
  log ${drawsFrom !== undefined} ("${path}" :: ${words});
  result`;
}

/** The text of random.ml for OCaml `major`.`minor`, which must be 4.08 or later. */
export function ocamlModule(major: number, minor: number): string {
  const release = 100 * major + minor;
  const state = ['include Plain.State', ...stateCalls(release).map(wrapper)];
  const version = `${major}.${String(minor).padStart(major < 5 ? 2 : 1, '0')}`;
  return `${[
    `(* Made by: ocaml-random trace --ocaml ${version}
   Save it as random.ml beside the program's sources, and compile with -g. It changes no number, and
   logs each seeding and draw to the file that OCAML_RANDOM_TRACE names, or else to ${DEFAULT_LOG}. *)
[@@@ocaml.warning "-a"]`,
    logging(release),
    'include Stdlib.Random',
    `module State = struct\n${indented(state.join('\n\n'))}\nend`,
    ...moduleCalls(release).map(wrapper),
  ].join('\n\n')}\n`;
}
