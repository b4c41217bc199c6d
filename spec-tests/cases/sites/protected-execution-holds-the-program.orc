def waitForEver() = Cell[Signal]().read()
Let(MakeSite(waitForEver)() | Rwait(1) >> "main is over")

{-
OUTPUT:
"main is over"
-}
{-
BLOCKS
-}
