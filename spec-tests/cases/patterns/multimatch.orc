val Item = {. unapply = each .} #
([1, 2], [10, 20]) >(Item(a), Item(b))> a + b

{-
OUTPUT:PERMUTABLE
11
12
21
22
-}
