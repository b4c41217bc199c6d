{- The sites that build nodes can be passed as functions, like the constructors of a datatype. -}
[xattr(xml("p", map(XMLText, ["a", "b"])), {. n = 1 .})]
{-
OUTPUT:
[<p n="1">ab</p>]
-}
{-
TYPE: List[XML]
-}
