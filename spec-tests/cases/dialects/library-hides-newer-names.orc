{- The prelude uses Channel, but does not pass it on. -}
Channel()

{-
DIALECT: 0.9.8
REJECTED
-}
