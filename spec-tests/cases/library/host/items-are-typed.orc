{- The type argument of a collection binds its members. -}
import class ArrayList = "java.util.ArrayList"
ArrayList[Integer]().add("one")
{-
OUTPUT:
true
-}
{-
TYPE: rejected
-}
