def class Light(true) = def state() = "on" # stop
def class Light(_) = def state() = "off" # stop #
(Light(true).state(), Light(false).state())

{-
OUTPUT:
("on", "off")
-}
