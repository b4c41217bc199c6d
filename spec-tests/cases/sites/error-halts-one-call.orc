(Error("first") ; "recovered") | (1 / 0 ; "again") | "unaffected"

{-
OUTPUT:PERMUTABLE
Error: first
Error: division by zero
"recovered"
"again"
"unaffected"
-}
