val channel = BoundedChannel[String](1)
channel.put("a") >> channel.put("b") >> Rtime() | Rwait(8) >> channel.get()

{-
OUTPUT:PERMUTABLE
"a"
8
-}
