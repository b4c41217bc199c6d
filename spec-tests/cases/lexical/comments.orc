-- Block comments nest, and know nothing of quotes or line comments.
val x = 4 #
{- outer {- inner -} " -- still outer -}
(x--1 is a comment
, "-- kept", "{- kept -}")

{-
OUTPUT:
(4, "-- kept", "{- kept -}")
-}
