-- The call is as lenient as the member; a dot access is not passed on.
val greeter = {. apply = lambda(_) = Rtime(), name = "greeter" .}
val nested = {. apply = greeter .} #
(greeter(Rwait(10)), nested(stop), greeter.name)

{-
OUTPUT:
(0, 0, "greeter")
-}
