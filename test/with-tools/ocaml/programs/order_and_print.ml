(* Prints cases for Hashtbl, Array.sort and the printing of floats, one JSON object a line:
   order_and_print SEED COUNT. Its own choices come from a fixed recurrence, so every OCaml makes the same. *)
let counter = ref (int_of_string Sys.argv.(1))
let next () = counter := (!counter * 2862933555777941757 + 3037000493) land max_int; !counter lsr 30
let below n = next () mod n
let any l = List.nth l (below (List.length l))
let json l = "[" ^ String.concat "," l ^ "]"
let ints l = json (List.map string_of_int l)
let case kind fields = Printf.printf "{\"kind\":%S,%s}\n" kind fields
let times n f = Array.to_list (Array.init n f)

(* Key number k of a family, and its JSON. *)
let key family k = match family with
  | 0 -> Obj.repr (k * 7 - 40), string_of_int (k * 7 - 40)
  | 1 -> let s = "node" ^ string_of_int k in Obj.repr s, Printf.sprintf "%S" s
  | _ -> Obj.repr (k mod 9 - 4, k / 9), ints [k mod 9 - 4; k / 9]

let table () =
  let size = any [-1; 0; 1; 16; 17; 100] and family = below 3 and keys = any [5; 40; 300] in
  let t = Hashtbl.create size in
  let order () = ints (List.rev (Hashtbl.fold (fun _ v l -> v :: l) t [])) in
  let step v =
    let k, text = key family (below keys) in
    let call name rest = json (Printf.sprintf "%S" name :: rest) in
    match below 200 with
    | 0 -> Hashtbl.clear t; call "clear" []
    | 1 -> Hashtbl.reset t; call "reset" []
    | 2 | 3 -> call "values" [order ()]
    | n when n < 14 -> call "findAll" [text; ints (Hashtbl.find_all t k)]
    | n when n < 34 -> Hashtbl.remove t k; call "remove" [text]
    | n when n < 110 -> Hashtbl.add t k v; call "add" [text; string_of_int v]
    | _ -> Hashtbl.replace t k v; call "replace" [text; string_of_int v] in
  let steps = times (any [6; 45; 220]) step in
  case "table" (Printf.sprintf "\"size\":%d,\"steps\":%s" size (json (steps @ [json ["\"values\""; order ()]])))

let sort () =
  let spread = any [1; 3; 50] in
  let keys = Array.init (any [below 6; below 20; below 90]) (fun _ -> below spread) in
  let items = Array.init (Array.length keys) Fun.id and asked = ref 0 in
  Array.sort (fun a b -> asked := (!asked * 131 + a * 97 + b + 1) mod 1000003; compare keys.(a) keys.(b)) items;
  case "sort" (Printf.sprintf "\"keys\":%s,\"answer\":%s,\"asked\":%d" (ints (Array.to_list keys)) (ints (Array.to_list items)) !asked)

let print () =
  let size = match below 6 with
    | 0 -> any [0.; 1.; 0.5; 2.5; 0.125; 0.375; 1e5; 999999.5; 9.9999995e-5; 1e21; 1e22; 1e-5; max_float; 5e-324; infinity]
    | 1 -> let n = below 2000 in ldexp (float n) (-below 6)
    | 2 -> let n = next () in ldexp (float n) (below 400 - 230)
    | _ -> let n = next () in float n /. 4294967296. *. any [1.; 100.] in
  let x = if below 4 = 0 then -. size else size in
  let flag = any [""; ""; ""; "-"; "+"; " "; "0"] in
  let width = if flag = "-" || flag = "0" || below 4 = 0 then any ["6"; "14"] else "" in
  let precision = any [""; ""; ".0"; ".1"; ".2"; ".3"; ".12"; ".17"; ".30"] in
  let format = "%" ^ flag ^ width ^ precision ^ any ["f"; "f"; "g"; "g"; "e"; "E"; "G"] in
  case "print" (Printf.sprintf "\"value\":\"%s\",\"format\":%S,\"answer\":%S,\"plain\":%S"
    (if size = infinity then (if x < 0. then "-Infinity" else "Infinity") else Printf.sprintf "%.17g" x)
    format (Printf.sprintf (Scanf.format_from_string format "%f") x) (string_of_float x))

let () = for _ = 1 to int_of_string Sys.argv.(2) do
    table (); sort (); sort (); for _ = 1 to 12 do print () done
  done
