(* A simulation with two states: one for the weather, and one for the animals. *)
let weather = Random.State.make [| 5 |]
let life = Random.State.make [| 6; 7 |]
let herds = Hashtbl.create 8

let chance p = Random.State.float life 1. < p

let forecast days =
  let ahead = Random.State.copy weather in
  let wet = ref 0 in
  for _ = 1 to days do
    if Random.State.int ahead 100 < 40 then incr wet
  done;
  !wet

let season heat size =
  let next = ref size in
  for _ = 1 to size do
    if chance 0.15 then decr next
  done;
  for _ = 1 to size / 2 do
    if chance 0.4 then incr next
  done;
  if heat < -1 then
    next := !next - Random.State.int life (abs (heat / 2) + 2);
  max 3 !next

let () =
  List.iter
    (fun name -> Hashtbl.replace herds name (5 + Random.State.int life 12))
    [ "elk"; "boar"; "hare"; "goat" ];
  for year = 1 to 12 do
    let wet = forecast 3 in
    let rain = Random.State.int weather 100 in
    let heat = Random.State.int weather 21 - 10 in
    Hashtbl.filter_map_inplace (fun _ size -> Some (season heat size)) herds;
    if rain > 60 && wet > 0 then begin
      let flood = Random.State.float weather 2.5 in
      Printf.printf "flood %d\n" (int_of_float flood)
    end;
    if year mod 4 = 0 then
      Hashtbl.iter
        (fun name size ->
          let tagged = Random.State.int life size in
          Printf.printf "%s %d\n" name tagged)
        herds
  done
