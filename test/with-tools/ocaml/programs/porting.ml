(* Prints cases as in porting.jsonl, one JSON object a line: porting SEED COUNT. Needs the library base. *)
module B = Base.Random

let pick = Random.State.make [| int_of_string Sys.argv.(1) |]
let below n = Random.State.int pick n
let any l = List.nth l (below (List.length l))
let str = string_of_int
let json l = "[" ^ String.concat "," l ^ "]"
let quoted l = json (List.map (Printf.sprintf "%S") l)
let ints l = String.concat "," (List.map str l)
let hex s = String.concat "" (List.init (String.length s) (fun i -> Printf.sprintf "%02x" (Char.code s.[i])))
let exact = Printf.sprintf "%.17g"
let case kind fields = Printf.printf "{\"ocaml\":%S,\"kind\":%S,%s}\n" Sys.ocaml_version kind fields

(* A signed integer of [bits] bits, often at or next to a power of two. *)
let edgy bits =
  let open Int64 in
  let raw = match below 4 with
    | 0 -> of_int (below 200)
    | 1 -> shift_right (Random.State.int64 pick max_int) (below 63)
    | _ -> add (shift_left 1L (any [29; 30; 31; bits - 2; bits - 1])) (of_int (below 5 - 2)) in
  shift_right (shift_left (if below 3 = 0 then neg raw else raw) (64 - bits)) (64 - bits)

let ends bits =
  let top = Int64.shift_right Int64.max_int (64 - bits) and a = edgy bits and b = edgy bits in
  match below 12 with
  | 0 -> 0L, top | 1 -> Int64.lognot top, -1L | 2 -> Int64.lognot top, top | 3 -> max a b, min a b
  | _ -> min a b, max a b

let base_step () =
  let open Int64 in
  let call name args f = quoted ((name :: args) @ [try f () with Invalid_argument _ | Failure _ -> "!"]) in
  let bound name bits f = let n = edgy bits in call name [to_string n] (fun () -> to_string (f n)) in
  let range name bits f = let a, b = ends bits in call name [to_string a; to_string b] (fun () -> to_string (f a b)) in
  let listed name f = let n = any [0; 1; 2; 2; 3; 9] in call name [str n] (fun () -> f (List.init n Fun.id)) in
  let real () = any [0.; 1.; -2.5; 3.7; 1e300] in
  match below 17 with
  | 0 -> bound "int" 63 (fun n -> of_int (B.int (to_int n)))
  | 1 -> bound "int32" 32 (fun n -> of_int32 (B.int32 (to_int32 n)))
  | 2 -> bound "int64" 64 B.int64
  | 3 -> bound "nativeint" 64 (fun n -> of_nativeint (B.nativeint (to_nativeint n)))
  | 4 -> range "intIncl" 63 (fun a b -> of_int (B.int_incl (to_int a) (to_int b)))
  | 5 -> range "int32Incl" 32 (fun a b -> of_int32 (B.int32_incl (to_int32 a) (to_int32 b)))
  | 6 -> range "int64Incl" 64 B.int64_incl
  | 7 -> range "nativeintIncl" 64 (fun a b -> of_nativeint (B.nativeint_incl (to_nativeint a) (to_nativeint b)))
  | 8 -> let x = real () in call "float" [exact x] (fun () -> exact (B.float x))
  | 9 -> let a = real () and b = real () in call "floatRange" [exact a; exact b] (fun () -> exact (B.float_range a b))
  | 10 -> call "bits" [] (fun () -> str (B.bits ()))
  | 11 -> call "bool" [] (fun () -> string_of_bool (B.bool ()))
  | 12 -> call "char" [] (fun () -> str (Char.code (B.char ())))
  | 13 -> call "ascii" [] (fun () -> str (Char.code (B.ascii ())))
  | 14 -> listed "permuteList" (fun l -> ints (Base.List.permute l))
  | 15 -> listed "permuteArray" (fun l -> let a = Array.of_list l in Base.Array.permute a; ints (Array.to_list a))
  | _ -> listed "randomElement" (fun l -> str (Base.List.random_element_exn l))

(* A value to hash, and its JSON: an integer as "i…", a string as "x" and hex, a tuple as an array. *)
let rec value depth =
  match below (if depth = 0 then 2 else 4) with
  | 0 -> let n = Int64.to_int (edgy 63) in Obj.repr n, Printf.sprintf "\"i%d\"" n
  | 1 ->
    let s = String.concat "" (List.init (any [0; 1; 2; 3; 4; 5; 11; 90]) (fun _ -> any ["a"; "Z"; " "; "7"; "\xc3\xa9"])) in
    Obj.repr s, Printf.sprintf "\"x%s\"" (hex s)
  | _ ->
    let items = List.init (any (if depth = 3 then [0; 2; 3; 12; 105] else [0; 1; 2])) (fun _ -> value (depth - 1)) in
    Obj.repr (Array.of_list (List.map fst items)), json (List.map snd items)

let () =
  for _ = 1 to int_of_string Sys.argv.(2) do
    let seed = below 100000 - 500 in
    B.init seed;
    case "base" (Printf.sprintf "\"seed\":%d,\"steps\":%s" seed (json (List.init 40 (fun _ -> base_step ()))));

    for _ = 1 to 3 do
      let v, text = value (any [0; 0; 3]) in
      case "hash" (Printf.sprintf "\"value\":%s,\"answer\":%d" text (Hashtbl.hash v))
    done;

    let length = any [below 8; below 60] and drawn = any [0; below 60; below 9000] in
    Random.init seed;
    let order = List.sort (fun a b -> Random.int 3 - 1 + compare a b * Random.int 2) (List.init length Fun.id) in
    case "sort" (Printf.sprintf "\"seed\":%d,\"length\":%d,\"answer\":%S,\"next\":%d" seed length (ints order) (Random.bits ()));

    let state = Random.State.make [| seed |] in
    for _ = 1 to drawn do ignore (Random.State.bits state) done;
    let flags = any [[]; []; [Marshal.No_sharing]; [Marshal.Compat_32]] in
    let bytes = hex (Marshal.to_string state flags) in
    case "marshal" (Printf.sprintf "\"seed\":%d,\"drawn\":%d,\"plain\":%b,\"bytes\":%S,\"next\":%d" seed drawn (flags = []) bytes (Random.State.bits state))
  done
