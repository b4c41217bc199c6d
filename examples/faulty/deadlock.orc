-- Two transfers lock the same two accounts, in opposite orders.
val savings = Semaphore(1)
val current = Semaphore(1)

def transfer(name :: String, from :: Semaphore, to :: Semaphore) :: String =
  from.acquire() >> to.acquire() >> to.release() >> from.release() >> name

transfer("save", current, savings) | transfer("spend", savings, current)

{-
TYPE: String
-}
