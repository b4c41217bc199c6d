-- The lock is released whether the task publishes or halts.
val lock = Semaphore(1)
val work = synchronized(lock, lambda() = Rwait(10) >> Rtime() | Rwait(15) >> -1)
withLock(lock, lambda() = stop) ; work() | work()

{-
OUTPUT:
10
20
-}
{-
TYPE: Integer
-}
