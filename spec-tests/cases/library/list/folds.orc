def bracket(a :: String, b :: String) = "(" + a + b + ")"
val abc = ["a", "b", "c"] #
(foldl(bracket, "0", abc), foldr(bracket, "0", abc), foldl1(bracket, abc), foldr1(bracket, abc),
 afold(bracket, append(abc, ["d", "e"])))

{-
OUTPUT:
("(((0a)b)c)", "(a(b(c0)))", "((ab)c)", "(a(bc))", "(((ab)(cd))e)")
-}
{-
TYPE: (String, String, String, String, String)
-}
