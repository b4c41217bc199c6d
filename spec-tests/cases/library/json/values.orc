{- JSON's values are Orc's: whole numbers are integers, and the last of equal keys wins. -}
val reply = ReadJSON("{\"n\": 0, \"n\": 7, \"price\": 1.50, \"tags\": [null, \"\\ud83d\\ude00\"], \"\": {}}")
Println((reply.n / 2, reply.price, reply.tags)) >> Println(WriteJSON(reply)) >> stop
{-
OUTPUT:
(3, 1.50, [null, "😀"])
{"":{},"n":7,"price":1.50,"tags":[null,"😀"]}
-}
