open Base

let treasure () =
  let gold = Random.int_incl 10 99 in
  (gold, List.random_element_exn [ "ring"; "sword"; "map" ])

let seed = Random.init
