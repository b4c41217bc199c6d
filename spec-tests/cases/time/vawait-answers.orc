-- `true` for a time ahead, `false` for now, and nothing for the past.
Vclock(IntegerTimeOrder) >> (Vtime() ; "unset") >before> Vawait(5) >ahead>
(before, ahead, Vawait(5), Vawait(4) ; "past")

{-
OUTPUT:
("unset", true, false, "past")
-}
