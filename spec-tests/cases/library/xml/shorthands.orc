{- The pattern `xml` matches once for each child, and `xattr` leaves prefixes and namespaces alone. -}
val menu = xml("menu", [xml("dish", ["soup"]), 3, xml("dish", [XMLCData("pie")]), xml("dish", [])])
val marked = xattr(ReadXML("<m:a xmlns:m='urn:m' k='1'/>"), {. k = 2 .})
  menu >xml("menu", xml("dish", name))> name
| marked
| marked >xattr(bare, attributes)> (bare, attributes)
{-
OUTPUT:PERMUTABLE
"soup"
"pie"
<m:a k="2" xmlns:m="urn:m"/>
(<m:a xmlns:m="urn:m"/>, {. k = "2" .})
-}
