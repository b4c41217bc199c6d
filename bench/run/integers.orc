{- Big integers: for `size` numbers of about 60 digits, the length of the Collatz sequence. -}
val size = 1500

def collatz(n, steps) =
  if n = 1 then steps else collatz(if n % 2 = 0 then n / 2 else 3 * n + 1, steps + 1)

def rounds(0, total) = total
def rounds(i, total) = collatz(7 ** 70 * i + 1, total) >more> rounds(i - 1, more)

rounds(size, 0)

{-
OUTPUT:
2221640
-}
