(fst((1, "b")), snd((1, "b")), fst((1, 2, 3)) ; "not a pair", Some(None()))

{-
OUTPUT:
(1, "b", "not a pair", Some(None()))
-}
