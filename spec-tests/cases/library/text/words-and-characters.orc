(words("  to  be\tor "), unwords(["to", "be", "or"]), unwords([]), characters("orc"), characters(""))

{-
OUTPUT:
(["to", "be", "or"], "to be or", "", ["o", "r", "c"], [])
-}
{-
TYPE: (List[String], String, String, List[String], List[String])
-}
