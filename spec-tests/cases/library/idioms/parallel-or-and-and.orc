-- One decisive answer is enough, but otherwise all are needed.
def never() :: Boolean = Cell[Boolean]().read()
def silent() :: Boolean = stop
def yes() = true
def no() = false #
(por([never, yes]), pand([never, no]), por([no, no]), pand([yes, yes]), por([]), pand([]),
 por([silent, no]) ; "halted")

{-
OUTPUT:
(true, false, false, true, false, true, "halted")
-}
{-
TYPE: accepted
-}
