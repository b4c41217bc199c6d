-- A silent body does not pass the call on.
def sign(0) = "zero"
def sign(n) if (n :> 100) = stop
def sign(n) if (n :> 0) = "positive"
def sign(_) = "negative" #
(sign(0), sign(5), sign(-5), sign(500) ; "silent")

{-
OUTPUT:
("zero", "positive", "negative", "silent")
-}
