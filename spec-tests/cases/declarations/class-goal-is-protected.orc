-- It outlives its caller, holds the program, and does not publish.
def class Alarm() =
  def armed() = true
  Rwait(50) >> Println("ring")
Let(Alarm()) >> stop ; Rtime()

{-
OUTPUT:
0
ring
-}
