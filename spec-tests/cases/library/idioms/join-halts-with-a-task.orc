(join([constant(1), lambda() = stop]) ; "halted", join([]), joinMap(stop, []))

{-
OUTPUT:
("halted", signal, signal)
-}
