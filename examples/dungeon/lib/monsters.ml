open Batteries

let lair () = Array.to_list (Random.shuffle (List.enum [ "rat"; "bat"; "ogre"; "wyrm" ]))
let boss names = Random.choice (List.enum names)
