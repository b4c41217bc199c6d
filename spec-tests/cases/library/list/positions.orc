val letters = ["a", "b", "c"] #
(index(letters, 2), take(2, letters), drop(2, letters), member("b", letters), member("z", letters))

{-
OUTPUT:
("c", ["a", "b"], ["c"], true, false)
-}
{-
TYPE: (String, List[String], List[String], Boolean, Boolean)
-}
