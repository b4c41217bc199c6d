-- Each is one error, which halts only its own call.
def one(x) = x #
(3(1) | one(1, 2) | one.member | {. a = 1 .}.b | {. a = 1 .}(1) | Ift()) ; "went on"

{-
OUTPUT:
Error: not callable
Error: wrong number of arguments
Error: dot access on a closure
Error: missing member
Error: no apply
Error: wrong number of arguments
"went on"
-}
