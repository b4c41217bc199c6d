-- `+` joins a string and any value.
("to" + "day", "n = " + 4, [1, "b"] + "!", "apple" <: "banana")

{-
OUTPUT:
("today", "n = 4", "[1, \"b\"]!", true)
-}
