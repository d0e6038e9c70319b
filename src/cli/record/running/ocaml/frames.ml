(* Describes the frames of a stack, as raw.ts reads them. *)

(* Maps and not tables, which a switch of threads could leave broken. *)
module Frames = Map.Make (Int)

(* The toplevel frees the code of a phrase and reuses its addresses, so nothing is cached there. *)
let is_toplevel = ref false
let frames = ref Frames.empty

(* In bytecode a slot is half its address, and an instruction has four bytes. *)
let address raw i : int = Obj.magic (Printexc.get_raw_backtrace_slot raw i)
let instruction = 2

let location address =
  let slot = Printexc.convert_raw_backtrace_slot (Obj.magic (address : int)) in
  let name = String.map (function ' ' -> '_' | c -> c) (Option.value (Slot.name slot) ~default:"") in
  Option.map (fun at -> (at, name)) (Slot.location slot)

(* Without a place shortly before it, an address is in the runtime, or in code that was built without -g. *)
let rec location_before address steps =
  match location address with
  | None when steps > 0 -> location_before (address - instruction) (steps - 1)
  | found -> found

let describe address =
  let text line first last name file = Printf.sprintf "%d %d %d %d %s %s" address line first last name file in
  match location address with
  | Some ((at : Printexc.location), name) ->
    if at.filename = "toplevel/topstart.ml" then is_toplevel := true;
    Some (text at.line_number at.start_char at.end_char name at.filename)
  | None ->
    (* OCaml keeps no place for some calls, such as that of [new]. The code before one gives its file. *)
    location_before address 1000
    |> Option.map (fun ((at : Printexc.location), name) -> text 0 0 0 name at.filename)

let frame raw i =
  match Frames.find_opt (address raw i) !frames with
  | Some known when not !is_toplevel -> known
  | _ ->
    let found = describe (address raw i) in
    frames := Frames.add (address raw i) found !frames;
    found

(* The innermost frames are this unit's own, which have no places. *)
let first_placed raw =
  let rec from i =
    if i < Printexc.raw_backtrace_length raw && Option.is_none (location (address raw i)) then from (i + 1) else i
  in
  from 0

let distinct_frames raw =
  let seen = ref Frames.empty and found = ref [] in
  for i = first_placed raw to Printexc.raw_backtrace_length raw - 1 do
    if not (Frames.mem (address raw i) !seen) then begin
      seen := Frames.add (address raw i) () !seen;
      Option.iter (fun text -> found := text :: !found) (frame raw i)
    end
  done;
  List.rev !found
