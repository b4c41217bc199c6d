-- The first decisive answer kills the other tests.
def slowlyEven(n :: Integer) = Rwait(n) >> n % 2 = 0 #
(any(slowlyEven, [1001, 4]), all(slowlyEven, [1000, 3]), any(slowlyEven, [1, 3]), all(slowlyEven, [2, 4]))
  >answers> Println(answers) >> stop
; Rtime()

{-
OUTPUT:
(true, false, false, true)
4
-}
{-
TYPE: Integer
-}
