-- It halts after enough values, or when the task does.
def twoThenBlocked() = 1 | 1 | Cell[Integer]().read() #
(collect(lambda() = takePubs(2, twoThenBlocked)), collect(lambda() = takePubs(5, constant(7))),
 takePubs(0, twoThenBlocked) ; "none")

{-
OUTPUT:
([1, 1], [7], "none")
-}
{-
TYPE: accepted
-}
