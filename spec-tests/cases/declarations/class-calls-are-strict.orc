def class Unit(unused) =
  def ping(_) = Rtime()
  stop
Unit(Rwait(10)).ping(signal) | (Unit(stop) ; "no instance") | Unit(1).ping(Rwait(20))

{-
OUTPUT:
"no instance"
10
20
-}
