// Joins the files of ocaml/ into the unit that is linked before all others, and adds a wrapper for each call.
import { isDraw } from '../../../../compat/porting/trace/calls.ts';
import {
  indented,
  type LoggedCall,
  moduleCalls,
  OCAML_5,
  stateCalls,
} from '../../trace/ocaml-calls.ts';
import SHARED from '../../trace/shared.ml';
import CAP from './ocaml/cap.ml';
import FRAMES from './ocaml/frames.ml';
import RAW_FILE from './ocaml/raw_file.ml';
import REPLACING from './ocaml/replacing.ml';
import RUNTIME_4 from './ocaml/runtime_4.ml';
import RUNTIME_5 from './ocaml/runtime_5.ml';
import SELF_SEEDINGS from './ocaml/self_seedings.ml';
import STACKS from './ocaml/stacks.ml';

function replacement({ path, parameters, words, drawsFrom, selfSeeds }: LoggedCall): string {
  const block = path.startsWith('State.') ? 'random_state' : 'random';
  const draws = isDraw({ name: path.replace('State.', ''), args: [] });
  const body = [
    ...(drawsFrom ? [`before_draw (fun () -> ${drawsFrom});`] : []),
    `let result = plain ${parameters} in`,
    'if not (is_capped ()) then',
    `  log ${draws} ("${path}" :: ${words}) ${selfSeeds ? `[ self_seeding_number ${selfSeeds} ]` : '[]'};`,
    'result);',
  ];
  return `replace ${block} Random.${path} (fun plain ${parameters} ->\n${indented(body.join('\n'))}`;
}

/** The unit's source for `release`, as 413 for OCaml 4.13. It needs the C library of Unix. */
export function recorderUnit(release: number): string {
  const wrappers = [...moduleCalls(release), ...stateCalls(release)].map(replacement);
  return [
    release >= OCAML_5 ? RUNTIME_5 : RUNTIME_4,
    SHARED,
    RAW_FILE,
    FRAMES,
    CAP,
    STACKS,
    SELF_SEEDINGS,
    REPLACING,
    `let () = if Sys.file_exists folder then begin\n  start ();\n${indented(wrappers.join('\n'))}\nend\n`,
  ].join('\n');
}
