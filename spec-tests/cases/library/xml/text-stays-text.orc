{- Whatever a node holds comes back from its markup, and what XML cannot hold is an error. -}
val awkward = "]]> <&\"'\r\n\t é😀"
def refused(node :: XML) = (node >> false) ; true
val page = XMLElement("é", {. k = awkward .}, [XMLText(awkward), XMLCData(awkward)])
Println(ReadXML(WriteXML(page)) = XMLElement("é", {. k = awkward .}, [XMLText(awkward + awkward)])) >>
Println(refused(XMLElement("a k=\"1\"", {. .}, []))) >>
Println(refused(XMLElement("a", {. k' = 1 .}, []))) >>
Println(refused(XMLText("\u0007"))) >> stop
{-
OUTPUT:
true
Error: a tag
true
Error: the name of an attribute
true
Error: a character
true
-}
{-
TYPE: Bot
-}
