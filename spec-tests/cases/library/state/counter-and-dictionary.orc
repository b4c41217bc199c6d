val pending = Counter(2)
val notes = Dictionary() #
(3 | 6) >t> Rwait(t) >> notes.latest := t >> pending.dec() >> stop | pending.onZero() >> notes.latest?

{-
OUTPUT:
6
-}
