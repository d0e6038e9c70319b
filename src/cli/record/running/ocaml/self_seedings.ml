(* The states from the system that nothing has drawn from. They are known by their content, since a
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
      number)
