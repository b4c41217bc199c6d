-- The right side wins, whether its keys are among the left side's, beyond them or apart from them.

val small = {. b = 3, a = 2 .}
val large = {. n = 0, m = 0, l = 0, k = 0, j = 0, i = 0, h = 0, g = 0, f = 0, e = 5, d = 0, c = 0, b = 7 .}

Println(small + {. b = 4 .}) >>
Println({. b = 4 .} + small) >>
Println(small + {. aa = 5, c = 6, a = 7 .}) >>
Println(small + {. .} = {. .} + small) >>
small + large >both> (both.a, both.b, both.e, both.n)

{-
OUTPUT:
{. a = 2, b = 4 .}
{. a = 2, b = 3 .}
{. a = 7, aa = 5, b = 3, c = 6 .}
true
(2, 7, 5, 0)
-}
