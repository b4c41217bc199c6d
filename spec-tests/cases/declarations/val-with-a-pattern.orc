-- Only the uses of its variables wait for the match.
val (a, b) = Rwait(5) >> ("no match" | Rwait(5) >> (1, 2))
val [c, d] = "never matches" #
("start", Rtime()) | a + b >total> (total, Rtime()) | c | d

{-
OUTPUT:
("start", 0)
(3, 10)
-}
