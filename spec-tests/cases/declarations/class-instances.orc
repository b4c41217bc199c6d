-- Each instance has its own state.
def class Account(opening :: Integer) =
  val balance = Ref[Integer](opening)
  def deposit(amount :: Integer) = balance := balance? + amount
  def read() = balance?
  stop
val a = Account(10)
val b = Account(20)
a.deposit(5) >> (a.read(), b.read())

{-
OUTPUT:
(15, 20)
-}
{-
TYPE: (Integer, Integer)
-}
