val Now = MakeSite(lambda() = Vtime() ; "no clock")
Vclock(IntegerTimeOrder) >> Vawait(1) >> Now()

{-
OUTPUT:
"no clock"
-}
