def even(Integer) :: Boolean
def even(n) = if n = 0 then true else odd(n - 1)
def odd(Integer) :: Boolean
def odd(n) = if n = 0 then false else even(n - 1) #
(even(10), odd(10))

{-
OUTPUT:
(true, false)
-}
{-
TYPE: (Boolean, Boolean)
-}
