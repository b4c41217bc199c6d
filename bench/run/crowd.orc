{- Many live processes: `size` of them queue at one channel, and then each is handed a ticket. -}
val size = 300000

val tickets = Channel()
val coming = Counter(size)
val served = Counter(0)

def visitor() = tickets.get() >> served.inc() | coming.dec()

def hand(0) = stop
def hand(n) = tickets.put(n) >> hand(n - 1)

def queue() = upto(size) >> visitor() | coming.onZero() >> hand(size)

queue() >> stop ; served.value()

{-
OUTPUT:
300000
-}
