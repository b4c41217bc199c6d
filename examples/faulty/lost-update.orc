-- Two deposits read and write one balance, without a lock.
val balance = Ref[Integer](100)

def deposit(amount :: Integer) :: Signal = balance.read() >old> balance.write(old + amount) #

(deposit(20), deposit(5)) >> balance.read()

{-
TYPE: Integer
-}
