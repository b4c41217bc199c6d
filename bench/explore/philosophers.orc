-- Philosophers who eat for ever. Each takes the fork with the lower number first, so none starves them all.
val size = 8
val fork = Table(size, lambda(_) = Semaphore(1))

def eat(low, high) = low.acquire() >> high.acquire() >> low.release() >> high.release() >> eat(low, high)

upto(size) >seat> (seat + 1) % size >next> eat(fork(min(seat, next)), fork(max(seat, next)))
