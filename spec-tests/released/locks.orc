-- Some runs are blocked for ever.
val (a, b) = (Semaphore(1), Semaphore(1))
def both(x, y) = x.acquire() >> y.acquire() >> x.release() >> y.release()
both(a, b) >> "ab" | both(b, a) >> "ba"
