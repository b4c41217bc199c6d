def describe(late, gone) = "started" | late | (Rwait(1) >> (gone ; "gone"))
describe(Rwait(9) >> "late", stop)

{-
OUTPUT:
"started"
"gone"
"late"
-}
