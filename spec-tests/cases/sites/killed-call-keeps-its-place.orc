-- A killed `get` swallows an item, and a killed `acquire` a release.
val channel = Channel[Integer]()
val lock = Semaphore(0)
Let(channel.get() | lock.acquire() | Rwait(1)) >>
channel.put(1) >> channel.put(2) >> lock.release() >> (channel.getAll(), lock.acquireD() ; "no permit")

{-
OUTPUT:
([2], "no permit")
-}
