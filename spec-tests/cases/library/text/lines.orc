(lines("a\r\nb\rc\n\nd\n\n"), lines(""), unlines(["a", "b"]), unlines([]))

{-
OUTPUT:
(["a", "b", "c", "", "d"], [""], "a\nb\n", "")
-}
{-
TYPE: (List[String], List[String], String, String)
-}
