Ref[Integer](1) :: Ref[Number]

{-
TYPE: rejected
-}
