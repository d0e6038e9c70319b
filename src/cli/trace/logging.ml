(* Writes the log. [default_log] and [first_unlogged] are defined before this. *)

let path =
  match Sys.getenv_opt "OCAML_RANDOM_TRACE" with
  | None | Some "" -> default_log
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
  write "end";
  if (try out_channel_length channel > pos_out channel with Sys_error _ -> false) then
    complain ("another program wrote to " ^ path ^ " too. Give each its own OCAML_RANDOM_TRACE");
  if not !has_draws then
    complain
      ("no draws in " ^ path ^ ". Base, Batteries and other libraries bypass this module: "
       ^ "use ocaml-random record")

let () =
  write ("ocaml-random trace 1, OCaml " ^ Sys.ocaml_version);
  at_exit finish

let () =
  if Scanf.sscanf Sys.ocaml_version "%d.%d" (fun major minor -> 100 * major + minor) >= first_unlogged then
    complain ("some calls may go unlogged; use ocaml-random trace --ocaml " ^ Sys.ocaml_version)

(* Before OCaml 4.11, only a frame's file can tell. *)
let in_stdlib slot =
  match Slot.name slot, Slot.location slot with
  | Some name, _ -> String.length name >= 6 && String.sub name 0 6 = "Stdlib"
  | None, Some { filename; _ } -> List.mem filename [ "array.ml"; "list.ml"; "seq.ml"; "string.ml" ]
  | None, None -> false

(* The innermost frame of the program itself, or else of the standard library. *)
let place () =
  let slots = Printexc.backtrace_slots (Printexc.get_callstack 12) in
  let outside slot =
    match Slot.location slot with
    | Some { filename; _ } -> filename <> __FILE__
    | None -> false
  in
  let slots = List.filter outside (match slots with Some a -> Array.to_list a | None -> []) in
  let own, others = List.partition (fun slot -> not (in_stdlib slot)) slots in
  match List.map Slot.location (own @ others) with
  | Some at :: _ ->
    String.concat ":" [ at.filename; string_of_int at.line_number; string_of_int (at.start_char + 1) ]
  | _ -> "an unknown place (compile with -g)"

let[@inline never] log is_draw words =
  if is_draw then has_draws := true;
  write (String.concat " " words ^ " @ " ^ place ())
