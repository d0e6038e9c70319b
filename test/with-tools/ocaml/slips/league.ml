(* A knock-out cup in a recursion, with squads that are built by consing. *)
type team = { id : int; squad : int list }

let below n = Random.int n
let roll lo hi = lo + below (hi - lo + 1)
let sample l = List.nth l (below (List.length l))
let odds p = Random.float 1. < p

let rec recruit n squad =
  if n = 0 then squad
  else
    let skill = roll 2 9 in
    recruit (n - 1) (skill :: squad)

let found id =
  let size = roll 1 4 in
  { id; squad = recruit size [] }

let rec attack team goals =
  let striker = sample team.squad in
  if below 12 < striker then
    attack team (goals + 1)
  else goals

let rec shootout a b =
  let first = odds 0.7 in
  let second = odds 0.7 in
  if first = second then shootout a b else if first then a else b

let play a b =
  let wind = Random.float 15. in
  let home = attack a 0 in
  let away = attack b 0 in
  if wind > 10. then
    Printf.printf "delay %d\n" (roll 5 30);
  if home = away then
    shootout a b
  else if home > away then a else b

let rec cup teams lo hi =
  if hi - lo = 1 then teams.(lo)
  else
    let mid = (lo + hi) / 2 in
    let left = cup teams lo mid in
    let right = cup teams mid hi in
    play left right

let () =
  Random.init 5;
  let teams = Array.init 11 found in
  for season = 1 to 4 do
    let winner = cup teams 0 11 in
    let prize = below (100 * season) in
    Printf.printf "%d %d\n" winner.id prize
  done
