(* What the recorder needs of the runtime, on OCaml 4, which has no domains. *)

external getpid : unit -> int = "unix_getpid"

let locked f = f ()
let domain () = 0
let on_spawn _ _ = ()
