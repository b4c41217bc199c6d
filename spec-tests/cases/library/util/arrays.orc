val letters = listToArray(["a", "b", "c", "d"])
val squares = fillArray(Array[Integer](3), lambda(i :: Integer) = Rwait(5) >> i * i) #
(arrayToList(sliceArray(letters, 1, 3)), letters.length?, arrayToList(squares), squares >> Rtime())

{-
OUTPUT:
(["b", "c"], 4, [0, 1, 4], 5)
-}
{-
TYPE: (List[String], Integer, List[Integer], Integer)
-}
