{- Blanks and instructions stay, comments go, and patterns see no namespaces. -}
val feed = ReadXML("<f:feed xmlns:f='urn:f' f:id='1'> a<!-- b --><![CDATA[<c>]]><?go now?></f:feed>")
Println(feed) >>
feed >XMLElement(tag, attributes, [XMLText(text), _])> Println((tag, attributes, text)) >>
Println(ReadXML("<a x='1' y='2'/>") = ReadXML("<a y='2' x='1'></a>")) >>
((XMLCData("c") >XMLText(_)> "text") ; "not text")
{-
OUTPUT:
<f:feed f:id="1" xmlns:f="urn:f"> a&lt;c&gt;<?go now?></f:feed>
("feed", {. f:id = "1" .}, " a<c>")
true
"not text"
-}
{-
TYPE: String
-}
