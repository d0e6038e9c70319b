(* A small game that draws in all the ways that trip up a port. dungeon.ts is its port. *)
open Dungeon

type point = { x : float; y : float }

let rooms = Hashtbl.create 16

let () =
  Random.init 2026;
  Loot.seed 7;
  let start = { x = Dice.offset (); y = Dice.offset () } in
  Printf.printf "start at %.3f, %.3f\n" start.x start.y;
  for _ = 1 to if start.x < start.y then 3 else 5 do
    let gold, item = Loot.treasure () in
    Printf.printf "%d gold and a %s, %d steps on\n" gold item (Dice.roll 20)
  done;
  let monsters = Monsters.lair () in
  List.iter (fun name -> Hashtbl.replace rooms name (String.length name)) monsters;
  Hashtbl.iter (fun name size -> Printf.printf "%s: %d\n" name (Dice.roll size)) rooms;
  print_endline ("the boss is the " ^ Monsters.boss monsters);
  let step, trap = Traps.laid (Random.State.make [| 3 |]) in
  Printf.printf "a %s at step %d\n" trap step
