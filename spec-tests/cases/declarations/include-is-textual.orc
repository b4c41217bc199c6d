-- The group runs across the include, whose functions can be methods.
def class Greeter() =
  def name() = "Orc"
  include "greeting.inc"
  stop
Greeter().greeting()

{-
OUTPUT:
"Hello, Orc"
-}
{-
TYPE: String
-}
