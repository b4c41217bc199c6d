Print("bare ") >> Println(("quoted", 1)) >> Write("again") | Rwait(1) >>
Read(" [ (1, -2.0), {. a = null .} ] ")

{-
OUTPUT:
bare ("quoted", 1)
"\"again\""
[(1, -2.0), {. a = null .}]
-}
