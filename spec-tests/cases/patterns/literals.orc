-- Numbers match by value, and a value of another kind fails without an error.
(2 | 2.00 | "2" | -2 | null) >value> (value >2> "two" | value >-2> "minus two" | value >null> "null")

{-
OUTPUT:PERMUTABLE
"two"
"two"
"minus two"
"null"
-}
