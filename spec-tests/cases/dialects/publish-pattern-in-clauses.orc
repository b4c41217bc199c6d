-- Only the clause that is chosen publishes, and `!x` alone does not wait for its argument.
def pick(!_, 0) = "zero"
def pick(_, !(!_:_)) = "list"
def eager(!x) = "started"
pick("unseen", [3, 4]) | eager(stop)

{-
OUTPUT:PERMUTABLE
[3, 4]
3
"list"
"started"
-}
{-
DIALECT: 0.9.4
-}
