def area(side) = side * side
def area(width, height) = width * height
area(2)

{-
REJECTED
-}
