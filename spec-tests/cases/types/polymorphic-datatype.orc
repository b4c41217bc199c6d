type Tree[A] = Leaf() | Node(Tree[A], A, Tree[A])
def flatten[A](Tree[A]) :: List[A]
def flatten(Leaf()) = []
def flatten(Node(left, item, right)) = append(flatten(left), item : flatten(right))
flatten(Node(Node(Leaf(), "a", Leaf()), "b", Leaf()))

{-
OUTPUT:
["a", "b"]
-}
{-
TYPE: List[String]
-}
