(* The default Random of docs/specification.md, on mirage-crypto-rng's own Fortuna. *)
module R = struct
  module F = Mirage_crypto_rng.Fortuna
  (* F.g is abstract; its first two fields are the counter and the key. *)
  let snapshot (g : F.g) =
    let hi, lo = (Obj.obj (Obj.field (Obj.repr g) 0) : int64 * int64) in
    let counter = Bytes.create 16 in
    Bytes.set_int64_be counter 0 hi; Bytes.set_int64_be counter 8 lo;
    "fortuna1:" ^ Cstruct.to_string (Obj.obj (Obj.field (Obj.repr g) 1)) ^ Bytes.to_string counter
  let seeded s = let g = F.create () in F.reseed ~g (Cstruct.of_string s); g
  let g = ref (seeded "") and start = ref "" and request = ref Cstruct.empty and used = ref 0
  let refill () = start := snapshot !g; request := F.generate ~g:!g 65536; used := 0
  let seed s = g := seeded s; refill ()
  let narrow () =
    let w = Cstruct.LE.get_uint32 !request (4 * !used) in
    incr used; if !used = 16384 then refill (); w
  let wide () =
    let lo = narrow () in let hi = narrow () in
    Int64.(logor (logand (of_int32 lo) 0xffffffffL) (shift_left (of_int32 hi) 32))
  include Rules (struct let narrow = narrow let wide = wide let sign () = narrow () < 0l end)
  let le64 x = let b = Bytes.create 8 in Bytes.set_int64_le b 0 x; Bytes.to_string b
  let full_init a = seed (String.concat "" ("\001" :: List.map (fun x -> le64 (Int64.of_int x)) (Array.to_list a)))
  let init s = full_init [| s |]
  let init_tagged tag hex = seed (String.make 1 tag ^ Cstruct.to_string (Cstruct.of_hex (String.sub hex 1 (String.length hex - 1))))
  let initial () () = failwith "self-seeded"
  let restore _ = failwith "not in the oracle"
  let state () = !start ^ String.sub (le64 (Int64.of_int !used)) 0 2
  let child () =
    let b = Buffer.create 33 in
    Buffer.add_char b '\004'; for _ = 1 to 4 do Buffer.add_int64_le b (wide ()) done;
    snapshot (seeded (Buffer.contents b)) ^ "\000\000"
end
