{- Channels: four tokens each make `size` hops round a ring of 200 processes, which add up their numbers. -}
val size = 400000

val arrived = Channel()

def station(number, inbox, next) =
  inbox.get() >(hops, sum)>
  (if hops = 0 then arrived.put(sum) else next.put((hops - 1, sum + number))) >>
  station(number, inbox, next)

def collect(0) = 0
def collect(n) = arrived.get() >sum> sum + collect(n - 1)

val inboxes = Table(200, lambda(_) = Channel())

Let(
    upto(200) >i> station(i, inboxes(i), inboxes((i + 1) % 200))
  | upto(4) >i> inboxes(i * 50).put((size, 0)) >> stop
  | collect(4)
)

{-
OUTPUT:
159200000
-}
