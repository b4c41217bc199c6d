{- An old address gives the site of the dialect, and a file of the old library can be included. -}
include "prelude/data.inc"
site Fifo = orc.lib.state.Buffer
site Glue = orc.lib.str.Cat
site Check = orc.runtime.sites.core.If
Fifo() >f> f.put(Glue("x", 1)) >> Check(true) >> (f.getnb(), Fifo = Buffer)

{-
OUTPUT:
("x1", true)
-}
{-
DIALECT: 0.9.4
-}
