(* A board game: three players race round a track with dice, cards and duels. *)
let roll sides = 1 + Random.int sides
let track = Array.make 24 0
let place = Array.make 3 0
let coins = Array.make 3 10

let lay_trap () = track.(Random.int 24) <- Random.int 3
let rec lay_traps n = if n = 0 then [] else lay_trap () :: lay_traps (n - 1)

let deck = Array.init 10 (fun i -> 3 * i - 12)

let shuffle () =
  for i = Array.length deck - 1 downto 1 do
    let j = Random.int (i + 1) in
    let card = deck.(i) in
    deck.(i) <- deck.(j);
    deck.(j) <- card
  done

let duel p =
  let rival = (p + 1 + Random.int 2) mod 3 in
  let attack = roll 20 in
  let defence = roll 12 in
  if attack > defence then
    coins.(p) <- coins.(p) + roll (attack - defence)
  else
    coins.(rival) <- coins.(rival) + roll 4

let turn p =
  let first = roll 6 in
  let second = roll 6 in
  let steps = ref (first + second) in
  if first = second then
    steps := !steps + roll 6;
  place.(p) <- (place.(p) + !steps) mod 24;
  match track.(place.(p)) with
  | 1 -> duel p
  | 2 ->
    while roll 8 < 6 do
      coins.(p) <- coins.(p) - 1
    done
  | _ -> if Random.bool () then coins.(p) <- coins.(p) + deck.(Random.int 10)

let () =
  Random.init 77;
  ignore (lay_traps 20);
  for round = 1 to 25 do
    if round mod 10 = 1 then shuffle ();
    for p = 0 to 2 do
      turn p
    done
  done;
  let ranked = List.sort compare (List.map abs (Array.to_list coins @ [ 9; 100 ])) in
  for _ = 0 to List.hd ranked do
    Printf.printf "%d\n" (roll 100)
  done
