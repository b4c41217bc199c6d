-- Each of these values unfolds to a tree with 2 ** 100 leaves.

def doubled(0, leaf) = leaf
def doubled(n, leaf) = doubled(n - 1, leaf) >half> (half, half) #

(doubled(100, 1) = doubled(100, 1.0), (doubled(100, 1), doubled(100, 1)) = (doubled(100, 1), doubled(100, 2)))

{-
OUTPUT:
(true, false)
-}
