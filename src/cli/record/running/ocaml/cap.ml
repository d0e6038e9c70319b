(* Counts the draws, for --max-draws. One more than that is written, so that the reader can tell a log that
   was capped from one that was just long enough. *)

let most_draws = Option.bind (Sys.getenv_opt "OCAML_RANDOM_MAX_DRAWS") int_of_string_opt
let draws_left = ref (Option.value most_draws ~default:0)

let is_capped () = !draws_left < 0

(* Tables and temporary files take their seeds and names from State.bits, and the log leaves those draws out. *)
let is_housekeeping words raw =
  List.hd words = "State.bits"
  && first_placed raw < Printexc.raw_backtrace_length raw
  && match location (address raw (first_placed raw)) with
  | Some (at, _) -> List.mem at.filename [ "ephemeron.ml"; "filename.ml"; "hashtbl.ml" ]
  | None -> false

let count_draw words raw = if most_draws <> None && not (is_housekeeping words raw) then decr draws_left
