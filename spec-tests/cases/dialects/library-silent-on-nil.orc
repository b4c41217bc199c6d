{- These are silent on an empty list, although a call that matches no clause is an error. -}
each([]) ; fork([]) ; forkMap(let, []) ; alt([]) ; altMap(let, []) ; cfold((+), []) ; cfold((+), [1, 2, 3])

{-
OUTPUT:
6
-}
{-
DIALECT: 0.9.8
-}
