-- An unknown escape stands for its own character.
("a\tb".length(), "\u0041\u{42 43}", "\q\b", "say \"hi\"\n")

{-
OUTPUT:
(3, "ABC", "qb", "say \"hi\"\n")
-}
{-
TYPE: (Integer, String, String, String)
-}
