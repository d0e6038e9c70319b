(* Grows trees in a recursion, and lets storms and beetles at them. *)
type tree = Leaf | Branch of float * tree list

let d n = 1 + Random.int n
let jitter x = x +. Random.float (x /. 4.)
let any l = List.nth l (Random.int (List.length l))

let rec grow depth length =
  if depth = 0 || d 10 = 1 then Leaf
  else
    let own = jitter length in
    let count = d 3 in
    Branch (own, List.init count (fun _ -> grow (depth - 1) (length /. 2.)))

let rec storm force = function
  | Leaf -> Leaf
  | Branch (length, twigs) ->
    if length < 3. && Random.int 20 < force then Leaf
    else Branch (length, List.map (storm force) twigs)

let rec climb steps = function
  | Leaf -> steps
  | Branch (_, twigs) ->
    let twig = any twigs in
    climb (steps + 1) twig

let rec plant n trees =
  if n = 0 then trees
  else
    let tree = grow 4 8. in
    plant (n - 1) (tree :: trees)

let () =
  Random.init 17;
  let trees = ref (plant 6 []) in
  for year = 1 to 5 do
    if Random.bool () then begin
      let force = d 6 in
      trees := List.map (storm force) !trees
    end;
    for _ = 1 to 2 + year / 2 do
      let tree = any !trees in
      Printf.printf "%d\n" (climb 0 tree)
    done
  done;
  Printf.printf "%d\n" (d 50)
