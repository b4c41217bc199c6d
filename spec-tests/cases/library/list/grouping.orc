-- A key is compared with the first of its run.
def near(a :: Integer, b :: Integer) = abs(a - b) <= 1 #
(group([("x", 1), ("x", 2), ("y", 3), ("x", 4)]), groupBy(near, [(1, "a"), (2, "b"), (3, "c")]))

{-
OUTPUT:
([("x", [1, 2]), ("y", [3]), ("x", [4])], [(1, ["a", "b"]), (3, ["c"])])
-}
{-
TYPE: accepted
-}
