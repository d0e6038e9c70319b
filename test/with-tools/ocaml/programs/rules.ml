(* The sampling rules of docs/specification.md over any source of narrow and wide draws. *)
module Rules (S : sig val narrow : unit -> int32 val wide : unit -> int64 val sign : unit -> bool end) = struct
  let m30 = (1 lsl 30) - 1 and m31 = (1 lsl 31) - 1
  let raw width = if width <= 32 then Int32.to_int (S.narrow ()) else Int64.to_int (S.wide ())
  let rec below width n =
    let mask = if width = 63 then max_int else (1 lsl (width - 1)) - 1 in
    let r = raw width land mask in
    if r - r mod n > mask - n + 1 then below width n else r mod n
  let width lo hi = if lo >= -m30 - 1 && hi <= m30 then 31 else if lo >= -m31 - 1 && hi <= m31 then 32 else 63
  let check ok = if not ok then invalid_arg ""
  let rec retry draw lo hi = let r = draw () in if r < lo || r > hi then retry draw lo hi else r
  let bits () = raw 31 land m30
  let int n = check (n > 0 && n <= m30); below 31 n
  let full_int n = check (n > 0); below (width 0 n) n
  let int_in_range ~min ~max =
    check (min <= max);
    let w = width min max and span = max - min + 1 in
    if span > 0 && (w = 63 || span < 1 lsl (w - 1)) then min + below w span
    else retry (fun () -> (raw w lsl (63 - w)) asr (63 - w)) min max
  let bits32 = S.narrow and bits64 = S.wide and bool = S.sign
  let rec int32 n =
    check (n > 0l);
    let r = raw 32 lsr 1 land m31 and k = Int32.to_int n in
    if r - r mod k > m31 - k + 1 then int32 n else Int32.of_int (r mod k)
  let int32_in_range ~min ~max =
    check (min <= max);
    let span = Int32.succ (Int32.sub max min) in
    if span > 0l then Int32.add min (int32 span) else retry bits32 min max
  let rec int64 n =
    check (n > 0L);
    let r = Int64.shift_right_logical (S.wide ()) 1 in
    let v = Int64.rem r n in
    if Int64.(sub r v > succ (sub max_int n)) then int64 n else v
  let int64_in_range ~min ~max =
    check (min <= max);
    let span = Int64.succ (Int64.sub max min) in
    if span > 0L then Int64.add min (int64 span) else retry bits64 min max
  let nativebits () = Int64.to_nativeint (bits64 ())
  let nativeint n = Int64.(to_nativeint (int64 (of_nativeint n)))
  let nativeint_in_range ~min ~max =
    Int64.to_nativeint (int64_in_range ~min:(Int64.of_nativeint min) ~max:(Int64.of_nativeint max))
  let rec float x =
    let n = Int64.shift_right_logical (S.wide ()) 11 in
    if n = 0L then float x else Int64.to_float n *. 0x1p-53 *. x
  let shuffled n =
    let a = Array.init n Fun.id in
    for k = n - 1 downto 1 do let j = int (k + 1) in let v = a.(k) in a.(k) <- a.(j); a.(j) <- v done;
    a
end
