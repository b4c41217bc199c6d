type Pair[A] = (A, A) #
(1, 2) :: Pair[Number]

{-
TYPE: (Number, Number)
-}
