-- Each execution of the declaration makes new constructors.
def makeBox() = type Box = Box(_) # Box
val First = makeBox()
val Second = makeBox()
First(1) >boxed> (boxed >First(x)> ("first", x) | boxed >Second(x)> ("second", x))

{-
OUTPUT:
("first", 1)
-}
