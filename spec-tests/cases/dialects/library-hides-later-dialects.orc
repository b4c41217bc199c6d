{- Semaphores came in 0.9.4. -}
Semaphore(1)

{-
DIALECT: 2008
REJECTED
-}
