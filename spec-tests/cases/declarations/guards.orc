-- A guard that halts or is no Boolean fails, and only its first value counts.
def check(guard) if (guard()) = "passed"
def check(_) = "failed" #
(check(lambda() = stop), check(lambda() = 1), check(lambda() = true | Rwait(1) >> false))

{-
OUTPUT:
Error: not a Boolean
("failed", "failed", "passed")
-}
