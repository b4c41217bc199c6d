-- `Rwait` is one, and so is a waiting `get`.
val channel = Channel[String]()
channel >> Vclock(IntegerTimeOrder) >> (Rwait(10) >> Vtime() | channel.get() | Vawait(7) >>
channel.put("woken") >> stop)

{-
OUTPUT:
"woken"
7
-}
