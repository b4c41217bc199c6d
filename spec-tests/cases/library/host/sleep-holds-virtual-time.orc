{- Virtual time stands still during Thread.sleep, but not during Rwait. -}
import class Thread = "java.lang.Thread"
Vclock(IntegerTimeOrder) >> Vawait(0) >>
(Thread.sleep(20) >> "slept" | Rwait(400) >> "waited" | Vawait(1) >> "advanced")
{-
OUTPUT:
"slept"
"advanced"
"waited"
-}
{-
TYPE: String
-}
