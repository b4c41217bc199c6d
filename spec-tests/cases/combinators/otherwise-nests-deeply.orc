{- One publication passes 20,000 `;`, none of which then fires, and what waits inside them goes on. -}
val finished = Counter(0)
def nest(0) = Rwait(1) >> "deepest"
def nest(n) = Rwait(2) >> finished.inc() >> stop | nest(n - 1) ; "fallback"
nest(20000) | Rwait(3) >> finished.value()

{-
OUTPUT:
"deepest"
20000
-}
