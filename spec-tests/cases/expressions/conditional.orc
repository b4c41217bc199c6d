-- A halted test runs neither branch, and one that is no Boolean is one error.
  (if 1 <: 2 then "then" | "twice" else "else")
| ((if stop then 1 else 2) ; "halted")
| ((if 7 then 1 else 2) ; "not a Boolean")

{-
OUTPUT:PERMUTABLE
"then"
"twice"
"halted"
"not a Boolean"
Error: not a Boolean
-}
