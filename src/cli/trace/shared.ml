(* What the module of `trace` and the unit of `record` both need. *)

let exact x = Printf.sprintf "%.17g" x
let seeds a = Array.to_list (Array.map string_of_int a)

let marshalled state =
  let s = Marshal.to_string state [] in
  String.concat "" (List.init (String.length s) (fun i -> Printf.sprintf "%02x" (Char.code s.[i])))

(* A frame has no name before OCaml 4.11. From then on, the real [name] hides this one. *)
module Slot = struct
  let name (_ : Printexc.backtrace_slot) : string option = None
  include Printexc.Slot
end
