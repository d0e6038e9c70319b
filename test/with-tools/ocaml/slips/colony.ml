(* A genetic search, in the style of lists and small functions, many of which end in their draw. *)
type ant = { genes : int list; age : int }

let pick l = List.nth l (Random.int (List.length l))
let flip () = Random.bool ()
let between lo hi = lo + Random.int (hi - lo + 1)
let fitness a = List.fold_left ( + ) 0 a.genes

let hatch () =
  let length = between 3 6 in
  let genes = List.init length (fun _ -> between (-9) 9) in
  { genes; age = 0 }

let rec cross xs ys =
  match (xs, ys) with
  | x :: xs, y :: ys ->
    let gene = if flip () then x else y in
    gene :: cross xs ys
  | rest, [] | [], rest -> rest

let drift gene =
  if Random.float 1. < 0.25 then
    gene / 2 + Random.int (abs (gene / 3) + 2)
  else gene

let tournament ants =
  let best = ref (pick ants) in
  for _ = 2 to 3 do
    let other = pick ants in
    if fitness other > fitness !best then best := other
  done;
  !best

let breed ants =
  let mother = tournament ants in
  let father = tournament ants in
  { genes = List.map drift (cross mother.genes father.genes); age = 0 }

let survives a = a.age < 2 || Random.int (a.age + 2) = 0

let rec evolve generation ants =
  if generation > 6 then ants
  else begin
    let old = List.filter survives (List.map (fun a -> { a with age = a.age + 1 }) ants) in
    let young = List.init (List.length ants / 3 + 2) (fun _ -> breed ants) in
    let strays = if generation mod 3 = 0 then [ hatch () ] else [] in
    evolve (generation + 1) (old @ young @ strays)
  end

let () =
  Random.init 314;
  let ants = evolve 1 (List.init 10 (fun _ -> hatch ())) in
  let tally = Hashtbl.create 16 in
  List.iter (fun a -> Hashtbl.replace tally (fitness a) a.age) ants;
  let scores = Hashtbl.fold (fun score _ all -> score :: all) tally [] in
  List.iter (fun s -> Printf.printf "%d\n" (Random.int (abs s + 1))) scores;
  let nest = (Random.int 80, Random.int 25) in
  Printf.printf "%d %d\n" (fst nest) (snd nest)
