(* A recursion: grows formulas, mutates them, and keeps the best. *)
type t = Num of int | Var | Neg of t | Add of t * t | Mul of t * t

let leaf () =
  if Random.bool () then Var
  else Num (Random.int 19 - 9)

let rec grow depth =
  if depth = 0 then leaf ()
  else
    match Random.int 4 with
    | 0 -> Neg (grow (depth - 1))
    | 1 -> Add (grow (depth - 1), grow (depth / 2))
    | 2 ->
      let left = grow (depth - 1) in
      let right = grow (depth - 1) in
      Mul (left, right)
    | _ -> leaf ()

let rec size = function
  | Num _ | Var -> 1
  | Neg a -> 1 + size a
  | Add (a, b) | Mul (a, b) -> 1 + size a + size b

let rec mutate f =
  if Random.float 1. < 0.2 then
    grow (Random.int (size f / 2 + 1) mod 3)
  else
    match f with
    | Num n when n / 2 <> 0 ->
      Num (Random.int (abs (n / 2) + 1))
    | Neg a -> Neg (mutate a)
    | Add (a, b) -> Add (mutate a, b)
    | Mul (a, b) -> Mul (a, mutate b)
    | other -> other

let rec forest n =
  if n = 0 then []
  else
    let first = grow 4 in
    first :: forest (n - 1)

let () =
  Random.init 11;
  let all = ref (forest 12) in
  for _ = 1 to 8 do
    all := List.map mutate !all
  done;
  let sizes = List.sort compare (List.map size !all) in
  let prizes = List.map (fun n -> 1 + Random.int (10 * n)) sizes in
  let bonus = Random.int 100 - Random.int 50 in
  List.iter (Printf.printf "%d\n") (bonus :: prizes)
