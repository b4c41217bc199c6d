def countDown(n :: Integer) = if n = 0 then 0 else countDown(n - 1)
countDown(3)

{-
TYPE: rejected
-}
