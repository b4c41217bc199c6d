-- Killing the call does not touch the execution.
def job() = Rwait(10) >> Println("finished")
Let(MakeSite(job)() | Rwait(1) >> "gave up")

{-
OUTPUT:
"gave up"
finished
-}
