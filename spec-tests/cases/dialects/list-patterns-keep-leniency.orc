-- A halted argument fails a clause at once, although the list never comes.
def both(_:_, 0) = "first"
def both(_, _) = "second"
(both(late, stop) >x> println(x) >> stop ; "halted") <late< Rtimer(5) >> println("late") >> [1]

{-
OUTPUT:
second
"halted"
late
-}
{-
DIALECT: 0.9.4
-}
