(* A grammar that a recursion expands. Helpers make nearly every draw. *)
type symbol = Word of string | Rule of string

let pick l = List.nth l (Random.int (List.length l))
let percent p = Random.int 100 < p
let upto n = 1 + Random.int n

let rules = function
  | "tale" -> [ [ Rule "who"; Rule "deed"; Rule "end" ]; [ Rule "who"; Word "slept" ]; [ Rule "tale"; Rule "end" ] ]
  | "who" -> [ [ Word "fox" ]; [ Word "crow" ]; [ Rule "kind"; Rule "who" ]; [ Word "queen" ] ]
  | "kind" -> [ [ Word "old" ] ]
  | "deed" -> [ [ Word "met"; Rule "who" ]; [ Word "sang" ] ]
  | _ -> [ [ Word "at"; Word "last" ] ]

let rec expand = function
  | Word w -> [ w ]
  | Rule name ->
    let body = pick (rules name) in
    List.concat (List.map expand body)

let rec garble words =
  match words with
  | [] -> []
  | w :: rest when percent 20 ->
    let cut = upto (String.length w) in
    String.sub w 0 cut :: garble rest
  | w :: rest -> w :: garble rest

let rec collect n acc =
  if n = 0 then acc
  else
    let tale = expand (Rule "tale") in
    collect (n - 1) (tale :: acc)

let price tale =
  let base = Random.float (float (List.length tale)) in
  if List.length tale > 4 then
    base +. Random.float 1.
  else base

let rec haggle offer tries =
  if tries = 0 || Random.bool () then offer
  else
    let off = upto (offer / 3 + 1) in
    haggle (offer - off) (tries - 1)

let () =
  Random.init 8;
  let tales = collect 25 [] in
  let prices = List.map price tales in
  let told = List.map garble tales in
  List.iter (fun p -> Printf.printf "%d\n" (haggle (20 + int_of_float p) 3)) prices;
  let best = pick told in
  print_endline (String.concat " " best)
