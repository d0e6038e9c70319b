// Writes the OCaml module that shadows `Random` and logs its calls.
import { DRAWS } from '../../../compat/porting/trace/calls.ts';
import { LOG_END, LOG_TITLE, PLAIN_VERSION } from '../../../compat/porting/trace/format.ts';
import {
  DEFAULT_LOG,
  indented,
  type LoggedCall,
  moduleCalls,
  OCAML_5,
  PRINTING,
  stateCalls,
} from './ocaml-calls.ts';

/** Whether a frame is the standard library's. Before 4.11, only its file can tell. */
function inStdlib(release: number): string {
  return release >= 411
    ? `match Printexc.Slot.name slot with
    | Some name -> String.length name >= 6 && String.sub name 0 6 = "Stdlib"
    | None -> false`
    : `match Printexc.Slot.location slot with
    | Some { filename; _ } -> List.mem filename [ "array.ml"; "list.ml"; "seq.ml"; "string.ml" ]
    | None -> false`;
}

/** Warns if the compiler has calls that this module would pass on without logging them. */
function versionCheck(release: number): string {
  const additions = [OCAML_5, ...Object.values(DRAWS).map(([, , since]) => since)];
  const next = Math.min(...additions.filter((since) => since > release));
  if (next === Number.POSITIVE_INFINITY) return '';
  return `
  let () =
    if Scanf.sscanf Sys.ocaml_version "%d.%d" (fun major minor -> 100 * major + minor) >= ${next} then
      complain
        ("some calls may go unlogged; use ocaml-random trace --ocaml " ^ Sys.ocaml_version)
`;
}

/** Its names stay private. Modules are named in full, since the program may have its own `List`. */
function logging(release: number): string {
  return String.raw`open struct
  module Plain = Stdlib.Random
${'Array Char Int32 Int64 List Marshal Nativeint Printexc Printf Scanf String Sys'
  .split(' ')
  .map((name) => `  module ${name} = Stdlib.${name}`)
  .join('\n')}

  let path =
    match Sys.getenv_opt "OCAML_RANDOM_TRACE" with
    | None | Some "" -> "${DEFAULT_LOG}"
    | Some path -> path

  let complain text = prerr_endline ("random.ml: " ^ text)

  (* The printers of exceptions are the one table that two copies of this module can both reach. *)
  let () =
    let probe = Failure "is there an ocaml-random trace?" in
    if Printexc.to_string probe = "yes" then begin
      complain
        ("a second copy would overwrite " ^ path ^ ". Keep one, which under dune goes in a folder of "
         ^ "its own as (library (name random)), or use ocaml-random record");
      exit 2
    end;
    Printexc.register_printer (function Failure _ as e when e = probe -> Some "yes" | _ -> None)

  let channel = open_out_bin path
  let has_draws = ref false

  (* Flushed at once, so that a run that is interrupted leaves what it drew. *)
  let write line = output_string channel (line ^ "\n"); flush channel

  let finish () =
    write "${LOG_END}";
    if (try out_channel_length channel > pos_out channel with Sys_error _ -> false) then
      complain ("another program wrote to " ^ path ^ " too. Give each its own OCAML_RANDOM_TRACE");
    if not !has_draws then
      complain
        ("no draws in " ^ path ^ ". Base, Batteries and other libraries bypass this module: "
         ^ "use ocaml-random record")

  let () =
    write ("${LOG_TITLE} ${PLAIN_VERSION}, OCaml " ^ Sys.ocaml_version);
    at_exit finish
${versionCheck(release)}
  let in_stdlib slot =
    ${inStdlib(release)}

  (* The innermost frame of the program itself, or else of the standard library. *)
  let place () =
    let slots = Printexc.backtrace_slots (Printexc.get_callstack 12) in
    let outside slot =
      match Printexc.Slot.location slot with
      | Some { filename; _ } -> filename <> __FILE__
      | None -> false
    in
    let slots = List.filter outside (match slots with Some a -> Array.to_list a | None -> []) in
    let own, others = List.partition (fun slot -> not (in_stdlib slot)) slots in
    match List.map Printexc.Slot.location (own @ others) with
    | Some at :: _ ->
      String.concat ":" [ at.filename; string_of_int at.line_number; string_of_int (at.start_char + 1) ]
    | _ -> "an unknown place (compile with -g)"

  let[@inline never] log is_draw words =
    if is_draw then has_draws := true;
    write (String.concat " " words ^ " @ " ^ place ())

${indented(PRINTING)}
end`;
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
