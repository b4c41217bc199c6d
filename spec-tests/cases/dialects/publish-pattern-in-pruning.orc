-- A pruning publishes the parts of its first match only.
last + 1 <(!"go", last)< ("halt", 5) | ("go", 6) | Rtimer(1) >> ("go", 8)

{-
OUTPUT:PERMUTABLE
"go"
7
-}
{-
DIALECT: 0.9.4
-}
