// Writes the OCaml unit that is linked before all others. Bytecode reads `Random.f` from the module's
// block at each call, so replacing the fields of that block catches the draws of compiled libraries too.
// raw.ts reads what it writes.
import { LOG_END } from '../../../compat/porting/trace/format.ts';
import {
  indented,
  type LoggedCall,
  moduleCalls,
  OCAML_5,
  PRINTING,
  stateCalls,
} from '../trace/ocaml-calls.ts';

/** Names the folder for the raw logs. Without it, a program that has the unit runs as if it had not. */
export const FOLDER_VARIABLE = 'OCAML_RANDOM_RECORD';

const FILES = String.raw`type file = { channel : out_channel; number : int; pid : int }

let folder = Option.value (Sys.getenv_opt "${FOLDER_VARIABLE}") ~default:""

(* Each process takes the first free number, so the numbers give the order of their starts. *)
let rec create number =
  let path = Filename.concat folder (string_of_int number) in
  match open_out_gen [ Open_wronly; Open_creat; Open_excl; Open_binary ] 0o600 path with
  | channel -> { channel; number; pid = getpid () }
  | exception Sys_error _ when Sys.file_exists path -> create (number + 1)

(* Flushed at once, so that a run that is killed leaves what it drew. *)
let put { channel; _ } fields =
  output_string channel (String.concat "\t" fields ^ "\n");
  flush channel

let current = ref None

let write fields =
  (match !current with
   | Some parent when parent.pid <> getpid () ->
     let child = create (parent.number + 1) in
     put child [ "fork"; string_of_int parent.number; string_of_int (pos_out parent.channel) ];
     current := Some child
   | _ -> ());
  Option.iter (fun file -> put file fields) !current

let finish () =
  Option.iter (fun file -> if file.pid = getpid () then put file [ "${LOG_END}" ]) !current`;

function stacks(release: number): string {
  return `(* Maps and not tables, which a switch of threads could leave broken. *)
module Frames = Map.Make (Int)
module Stacks = Map.Make (struct type t = Printexc.raw_backtrace let compare = compare end)

let depth = 128
let most_stacks = 10_000

(* The toplevel frees the code of a phrase and reuses its addresses, so nothing is cached there. *)
let is_toplevel = ref false
let frames = ref Frames.empty
let shallow = ref Stacks.empty
let deep = ref Stacks.empty
let stacks = ref 0

let address raw i : int = Obj.magic (Printexc.get_raw_backtrace_slot raw i)

let describe raw i =
  let slot = Printexc.convert_raw_backtrace_slot (Printexc.get_raw_backtrace_slot raw i) in
  let name = ${release >= 411 ? 'Option.value (Printexc.Slot.name slot) ~default:""' : '""'} in
  Printexc.Slot.location slot
  |> Option.map (fun (at : Printexc.location) ->
      if at.filename = "toplevel/topstart.ml" then is_toplevel := true;
      Printf.sprintf "%d %d %d %d %s %s" (address raw i) at.line_number at.start_char at.end_char
        (String.map (function ' ' -> '_' | c -> c) name) at.filename)

let frame raw i =
  match Frames.find_opt (address raw i) !frames with
  | Some known when not !is_toplevel -> known
  | _ ->
    let text = describe raw i in
    frames := Frames.add (address raw i) text !frames;
    text

let distinct_frames raw =
  let seen = ref Frames.empty and found = ref [] in
  for i = 0 to Printexc.raw_backtrace_length raw - 1 do
    if not (Frames.mem (address raw i) !seen) then begin
      seen := Frames.add (address raw i) () !seen;
      Option.iter (fun text -> found := text :: !found) (frame raw i)
    end
  done;
  List.rev !found

(* Deep in a plain recursion, as in List.map of a long list, the program's own frames lie further out. *)
let widened raw =
  let rec repeats i = i = depth || (address raw i = address raw (depth / 2) && repeats (i + 1)) in
  if repeats (depth / 2) then Printexc.get_callstack max_int else raw

let stack_number raw =
  let is_deep = Printexc.raw_backtrace_length raw = depth in
  let cache = if is_deep then deep else shallow in
  if not is_deep then deep := Stacks.empty;
  match Stacks.find_opt raw !cache with
  | Some number when not !is_toplevel -> number
  | _ ->
    if !stacks = most_stacks then begin
      stacks := 0;
      shallow := Stacks.empty;
      deep := Stacks.empty
    end;
    incr stacks;
    let number = string_of_int !stacks in
    write ("stack" :: number :: distinct_frames (if is_deep then widened raw else raw));
    cache := Stacks.add raw number !cache;
    number

let log words more =
  let raw = Printexc.get_callstack depth in
  locked (fun () -> write ("call" :: String.concat " " words :: stack_number raw :: more))`;
}

const SELF_SEEDINGS = `(* The states from the system that nothing has drawn from. They are known by their content, since a
   program may draw from a copy, and Base overwrites its own in place. *)
let unused : (string * Random.State.t) list ref = ref []
let most_unused = 64
let self_seedings = ref 0

let mark_used is_used =
  let used, rest = List.partition (fun (_, state) -> is_used state) !unused in
  unused := rest;
  List.iter (fun (number, _) -> write [ "used"; number ]) used

let before_draw get_state =
  if !unused != [] then locked (fun () -> mark_used (( = ) (get_state ())))

let self_seeding_number state =
  locked (fun () ->
      if List.length !unused = most_unused then mark_used (fun _ -> true);
      incr self_seedings;
      let number = string_of_int !self_seedings in
      unused := (number, Random.State.copy state) :: !unused;
      number)`;

const REPLACING = `module type RANDOM = module type of Random
module type STATE = module type of Random.State

let random = Obj.repr (module Random : RANDOM)
let random_state = Obj.repr (module Random.State : STATE)

let replace block (plain : 'f) (wrap : 'f -> 'f) =
  for i = 0 to Obj.size block - 1 do
    if Obj.field block i == Obj.repr plain then Obj.set_field block i (Obj.repr (wrap plain))
  done`;

/** A new domain splits the default state, which counts as a use of it. */
const SPAWN = `let module M = struct module type DOMAIN = module type of Domain end in
replace (Obj.repr (module Domain : M.DOMAIN)) Domain.spawn (fun plain action ->
    before_draw Random.get_state;
    plain action);`;

function replacement({ path, parameters, words, drawsFrom, selfSeeds }: LoggedCall): string {
  const block = path.startsWith('State.') ? 'random_state' : 'random';
  const body = [
    ...(drawsFrom ? [`before_draw (fun () -> ${drawsFrom});`] : []),
    `let result = plain ${parameters} in`,
    `log ("${path}" :: ${words}) ${selfSeeds ? `[ self_seeding_number ${selfSeeds} ]` : '[]'};`,
    'result);',
  ];
  return `replace ${block} Random.${path} (fun plain ${parameters} ->\n${indented(body.join('\n'))}`;
}

/** The unit's source for `release`, as 413 for OCaml 4.13. It needs the C library of Unix. */
export function recorderUnit(release: number): string {
  const hasDomains = release >= OCAML_5;
  const start = [
    'current := Some (create 1);',
    'write [ "program"; Filename.basename Sys.argv.(0) ];',
    'at_exit finish;',
    ...[...moduleCalls(release), ...stateCalls(release)].map(replacement),
    ...(hasDomains ? [SPAWN] : []),
  ];
  return [
    `external getpid : unit -> int = "${hasDomains ? 'caml_' : ''}unix_getpid"`,
    hasDomains
      ? 'let lock = Mutex.create ()\nlet locked f = Mutex.lock lock; Fun.protect f ~finally:(fun () -> Mutex.unlock lock)'
      : 'let locked f = f ()',
    PRINTING,
    FILES,
    stacks(release),
    SELF_SEEDINGS,
    REPLACING,
    `let start () =\n${indented(start.join('\n'))}\n  ()`,
    'let () = if Sys.file_exists folder then start ()\n',
  ].join('\n\n');
}
