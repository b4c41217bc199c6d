val gate = Semaphore(0) #
(1 | 2) >n> Rwait(n) >> gate.acquire() >> (n, Rtime()) | (10 | 20) >t> Rwait(t) >> gate.release() >> stop

{-
OUTPUT:
(1, 10)
(2, 20)
-}
