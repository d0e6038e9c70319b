(* A card game in a generated town, with records, exceptions and a retry until a cell is free. *)
type player = { name : string; mutable gold : int; mutable hand : int list }

let d n = 1 + Random.int n
let town = Array.make_matrix 6 8 false

let rec free_cell () =
  let row = Random.int 6 in
  let col = Random.int 8 in
  if town.(row).(col) then free_cell () else (row, col)

let build () =
  for _ = 1 to 14 + d 4 do
    let row, col = free_cell () in
    town.(row).(col) <- true
  done

let deal p =
  p.hand <- [];
  while List.fold_left ( + ) 0 p.hand < 17 do
    p.hand <- d 10 :: p.hand
  done

let wager p =
  let stake = Random.int (abs (p.gold / 4) + 2) in
  if stake > 3 && Random.float 1. < 0.5 then
    stake + d 3
  else stake

let event p =
  match d 6 with
  | 1 -> p.gold <- p.gold - d 30
  | 2 | 3 ->
    for _ = 1 to List.length p.hand / 2 do
      p.gold <- p.gold + d 8
    done
  | _ -> ()

let () =
  Random.init 99;
  build ();
  let players = List.map (fun name -> { name; gold = 5 + d 20; hand = [] }) [ "Ann"; "Bo"; "Cy" ] in
  for round = 1 to 10 do
    List.iter deal players;
    List.iter (fun p -> p.gold <- p.gold - wager p) players;
    if round > 2 then
      List.iter event players
  done;
  let purses = Hashtbl.create 4 in
  List.iter (fun p -> Hashtbl.add purses p.name p.gold) players;
  Hashtbl.iter (fun name gold -> Printf.printf "%s %d\n" name (d (abs gold + 1))) purses;
  let tip = d 12 * 100 + d 50 in
  Printf.printf "%d\n" tip
