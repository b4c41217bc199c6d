-- Philosophers who eat for ever, and all reach to the left first, so that they can starve together.
val size = 8
val fork = Table(size, lambda(_) = Semaphore(1))

def eat(left, right) = left.acquire() >> right.acquire() >> left.release() >> right.release() >> eat(left, right)

upto(size) >seat> eat(fork(seat), fork((seat + 1) % size))
