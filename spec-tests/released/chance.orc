-- A draw, a tie between timers, and an error.
x <x< (Rwait(5) >> (6 / Random(3) ; "none") | Rwait(5) >> "timer")
