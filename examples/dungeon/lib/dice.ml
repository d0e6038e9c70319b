let roll sides = 1 + Random.int sides
let offset () = Random.float 2. -. 1.
