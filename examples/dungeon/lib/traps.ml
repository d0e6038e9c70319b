let laid state = QCheck.Gen.(pair (int_bound 9) (oneofl [ "pit"; "dart"; "gas" ])) state
