(* Logs a call with its stack. Each distinct stack is written once, and then known by its number. *)

(* Maps and not tables, which a switch of threads could leave broken. *)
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
  let name = Option.value (Slot.name slot) ~default:"" in
  Slot.location slot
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

let last_domain = ref 0

let log words more =
  let raw = Printexc.get_callstack depth in
  locked (fun () ->
      if domain () <> !last_domain then begin
        last_domain := domain ();
        write [ "domain"; string_of_int !last_domain ]
      end;
      write ("call" :: String.concat " " words :: stack_number raw :: more))
