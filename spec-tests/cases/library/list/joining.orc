(append([1, 2], [3]), concat([[1], [], [2, 3]]), zip([1, 2, 3], ["a", "b"]), unzip([(1, "a"), (2, "b")]))

{-
OUTPUT:
([1, 2, 3], [1, 2, 3], [(1, "a"), (2, "b")], ([1, 2], ["a", "b"]))
-}
{-
TYPE: (List[Integer], List[Integer], List[(Integer, String)], (List[Integer], List[String]))
-}
