{- Search by multiple publication: every way to pay each of `size` bills in coins. -}
val size = 200

def pay(0, _) = signal
def pay(amount, coin:smaller) =
  Ift(coin <= amount) >> pay(amount - coin, coin:smaller) | pay(amount, smaller)
def pay(_, []) = stop

val ways = Counter(0)
upto(size) >bill> pay(50 + bill % 20, [25, 10, 5, 2, 1]) >> ways.inc() >> stop ; ways.value()

{-
OUTPUT:
139600
-}
