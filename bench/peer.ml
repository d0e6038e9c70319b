(* Prints the median nanoseconds of one call, for the work named on the command line. *)
let state = Random.State.make [| 42 |]

let ints calls =
  let sum = ref 0 in
  for i = 0 to calls - 1 do sum := !sum lxor Random.State.int state ((i land 4095) + 6) done;
  float !sum

let floats calls =
  let sum = ref 0.0 in
  for i = 0 to calls - 1 do sum := !sum +. Random.State.float state (float ((i land 4095) + 1)) done;
  !sum

let makes calls =
  let sum = ref 0 in
  for i = 0 to calls - 1 do sum := !sum + Random.State.int (Random.State.make [| i |]) 100 done;
  float !sum

let () =
  let work, calls =
    List.assoc Sys.argv.(1)
      [ ("int", (ints, 8_000_000)); ("float", (floats, 4_000_000)); ("make", (makes, 1_000)) ]
  in
  let sample _ =
    let start = Sys.time () in
    ignore (Sys.opaque_identity (work calls));
    (Sys.time () -. start) *. 1e9 /. float calls
  in
  ignore (sample ());
  Printf.printf "%f\n" (List.nth (List.sort compare (List.init 7 sample)) 3)
