(* Carves a maze, hides treasure in it, and prints both. Runs on OCaml 4.02 and later. *)
let width = 12
let height = 7

let in_range lo hi = lo + Random.int (hi - lo + 1)

let shuffle list =
  let a = Array.of_list list in
  for i = Array.length a - 1 downto 1 do
    let j = Random.int (i + 1) in
    let item = a.(i) in
    a.(i) <- a.(j);
    a.(j) <- item
  done;
  Array.to_list a

(* Cell (x, y) is drawn at column 2x + 1 of row 2y + 1, with walls in between. *)
let grid = Array.make_matrix (2 * height + 1) (2 * width + 1) '#'

let is_solid x y =
  x >= 0 && x < width && y >= 0 && y < height && grid.(2 * y + 1).(2 * x + 1) = '#'

let rec carve x y =
  grid.(2 * y + 1).(2 * x + 1) <- ' ';
  shuffle [ (1, 0); (-1, 0); (0, 1); (0, -1) ]
  |> List.iter (fun (dx, dy) ->
         if is_solid (x + dx) (y + dy) then begin
           grid.(2 * y + 1 + dy).(2 * x + 1 + dx) <- ' ';
           carve (x + dx) (y + dy)
         end)

(* A few gaps in the inner walls give the maze loops. *)
let crumble () =
  for y = 0 to height - 1 do
    for x = 1 to width - 1 do
      if Random.float 1.0 < 0.08 then grid.(2 * y + 1).(2 * x) <- ' '
    done
  done

(* OCaml evaluates this tuple from right to left. *)
let random_cell () = (Random.int width, Random.int height)

let hide_treasure mark =
  let x, y = random_cell () in
  let coins = in_range (-20) 99 in
  let weight = Random.float 12.5 in
  let cursed = Random.bool () in
  grid.(2 * y + 1).(2 * x + 1) <- mark;
  Printf.printf "%c at (%d, %d): %d coins, %.6f kg%s\n" mark x y coins weight
    (if cursed then ", cursed" else "")

let () =
  Random.init 2026;
  carve 0 0;
  crumble ();
  List.iter hide_treasure [ 'A'; 'B'; 'C'; 'D' ];
  Array.iter (fun row -> Array.iter print_char row; print_newline ()) grid
