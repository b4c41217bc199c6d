{- No string is quoted at any depth, and text is parsed strictly. -}
println(Some(["in"]), 2) >> print() >>
( [("a", "b")] + "!", cat(), parseInt("007"), parseInt("-99999999999999999999")
, (parseInt("1.0") ; parseInt("") ; parseInt("-") ; parseBool("True") ; "none") )

{-
OUTPUT:
Some([in])
2
("[(a, b)]!", "", 7, -99999999999999999999, "none")
-}
{-
DIALECT: 0.9.4
-}
