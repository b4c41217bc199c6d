-- But it must give a site, not a closure.
  (Vclock(head([IntegerTimeOrder])) >> Vawait(1))
| ((Vclock(lambda(a, b) = a - b) >> "ran") ; "refused")

{-
OUTPUT:PERMUTABLE
true
"refused"
Error: not a site
-}
