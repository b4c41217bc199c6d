{- WriteJSON escapes keys and control characters, so that ReadJSON undoes it. What JSON lacks is an error. -}
val text = "{\"a\\\"\\n\":[\"\\u0001\\b\\/\",1E+400]}"
Println(WriteJSON(ReadJSON(text)) = text) >>
Println(ReadJSON(WriteJSON([sqrt(2), 10 ** 40])) = [sqrt(2), 10 ** 40]) >>
(WriteJSON([Some(1)]) ; "refused")
{-
OUTPUT:
true
true
Error: an option
"refused"
-}
{-
TYPE: String
-}
