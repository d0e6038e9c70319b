(* Splits a map in a recursion, stocks its rooms, and walks through them. *)
type room = { w : int; h : int; mutable gold : int }

let range lo hi = lo + Random.int (hi - lo + 1)
let chance p = Random.float 1. < p
let one_of a = a.(Random.int (Array.length a))

let rec dice n sides =
  if n = 0 then 0
  else
    let first = range 1 sides in
    first + dice (n - 1) sides

let rec split w h rooms =
  if w < 8 && h < 8 then { w; h; gold = 0 } :: rooms
  else if w >= h then
    let x = range 3 (w - 3) in
    split (w - x) h (split x h rooms)
  else
    let y = range 3 (h - 3) in
    split w (h - y) (split w y rooms)

let stock room =
  if chance 0.6 then
    room.gold <- dice 2 8;
  let damp = Random.float 40. in
  if damp > 30. then
    room.gold <- room.gold - range 0 3

let foes = [| [| 2 |]; [| 3; 5 |]; [| 4; 7; 9 |] |]

let rec fight hp foe =
  if foe <= 0 then hp
  else
    let hit = dice 1 4 in
    let hurt = if chance 0.3 then range 1 2 else 0 in
    fight (hp - hurt) (foe - hit)

let rec walk hp = function
  | [] -> hp
  | room :: rest ->
    let hp =
      if room.gold > 8 then
        let foe = one_of foes.(room.gold mod 3) in
        fight hp foe
      else hp + Random.int 3
    in
    walk hp rest

let () =
  Random.init 21;
  let rooms = split 40 24 [] in
  List.iter stock rooms;
  for _ = 1 to 3 do
    let hp = walk 100 rooms in
    Printf.printf "%d\n" hp
  done;
  let reward = dice 3 10 in
  Printf.printf "%d\n" reward
