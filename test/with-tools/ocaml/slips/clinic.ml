(* A queue at a clinic, in an imperative style, with a rehearsal of each day on a copy of its state. *)
let st = Random.State.make [| 2024 |]
let uniform s = Random.State.float s 1.

let arrivals s =
  let n = ref 0 in
  while uniform s < 0.7 do
    incr n
  done;
  !n

let treat waiting =
  let minutes = ref (5 + Random.State.int st 20) in
  if waiting > 3 then
    minutes := !minutes - Random.State.int st 5;
  if uniform st < 0.3 then begin
    let tests = 1 + Random.State.int st 3 in
    for t = 1 to tests do
      minutes := !minutes + Random.State.int st (10 * t)
    done
  end;
  !minutes

let () =
  Random.init 8;
  let waits = ref [] in
  for day = 1 to 7 do
    let expected = arrivals (Random.State.copy st) in
    let staff = 1 + Random.int (expected / 2 + 1) in
    let waiting = ref 0 in
    for _hour = 9 to 12 do
      waiting := !waiting + arrivals st;
      let served = ref 0 in
      while !waiting > 0 && !served < 2 * staff do
        waits := treat !waiting :: !waits;
        decr waiting;
        incr served
      done
    done;
    if day >= 6 then
      Printf.printf "bonus %d\n" (Random.int 500);
    let mood = Random.int 11 - 8 in
    Printf.printf "day %d: %d\n" day (Random.int (mood / 2 + 6))
  done;
  let sorted = Array.of_list (List.sort compare !waits) in
  for i = 0 to 4 do
    Printf.printf "%d\n" (Random.int sorted.(i * 3))
  done
