val word = "orchestra" #
(word.length(), word.substring(2, 7), word.indexOf("st"), word.indexOf("x"), word.toUpperCase())

{-
OUTPUT:
(9, "chest", 5, -1, "ORCHESTRA")
-}
