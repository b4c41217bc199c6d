-- A variable whose expression halts is halted, and so is each use of it.
val nothing = stop
stop | nothing | nothing + 1 ; "all halted"

{-
OUTPUT:
"all halted"
-}
{-
TYPE: Top
-}
