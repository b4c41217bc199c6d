{- `def class`: `size` accounts are opened, and each takes ten deposits. -}
val size = 200000

def class Account(opening) =
  val funds = Ref(opening)
  def deposit(amount) = funds := funds? + amount
  def balance() = funds?
  stop

def save(account, 0) = account.balance()
def save(account, n) = account.deposit(n) >> save(account, n - 1)

def bank(0, total) = total
def bank(n, total) = save(Account(n % 100), 10) >saved> bank(n - 1, total + saved)

bank(size, 0)

{-
OUTPUT:
20900000
-}
