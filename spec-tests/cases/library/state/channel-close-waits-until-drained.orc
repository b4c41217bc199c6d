val channel = Channel[Integer]()
channel.put(1) >> (channel.close() >> ("closed", Rtime()) | Rwait(4) >>
(channel.put(2) ; repeat(channel.get)))

{-
OUTPUT:PERMUTABLE
1
("closed", 4)
-}
