{- Half of a surrogate pair stays in a string. Only output replaces it. -}
val half = "\uD83D"
Println([Write(half) = "\"\uD83D\"", "" + [half] = "[\"\uD83D\"]", "" + half.charAt(0) = half]) >>
Println([Read(Write([half, "\\" + half])) = [half, "\\" + half], Read("\"\\\uD83D\"") = half]) >>
Println([half]) >> half
{-
OUTPUT:
[true, true, true]
[true, true]
["?"]
"?"
-}
