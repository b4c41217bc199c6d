{- Semaphores: eight workers each add to a shared total `size` times, under one lock. -}
val size = 100000

val lock = Semaphore(1)
val total = Ref(0)

def work(_, 0) = stop
def work(id, n) = lock.acquire() >> total := total? + id >> lock.release() >> work(id, n - 1)

upto(8) >id> work(id, size) ; total?

{-
OUTPUT:
2800000
-}
