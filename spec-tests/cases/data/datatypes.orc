type Shape = Circle(Integer) | Rectangle(Integer, Integer) | Dot()
def span(Shape) :: Integer
def span(Circle(r)) = 2 * r
def span(Rectangle(w, h)) = max(w, h)
def span(Dot()) = 0 #
(map(span, [Circle(4), Rectangle(2, 7), Dot()]), Rectangle(1, 2), Circle(1) = Circle(1))

{-
OUTPUT:
([8, 7, 0], Rectangle(1, 2), true)
-}
{-
TYPE: (List[Integer], Shape, Boolean)
-}
