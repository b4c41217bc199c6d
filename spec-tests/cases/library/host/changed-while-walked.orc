{- An iterator survives its own removals, but no other. -}
val numbers = listToJavaList([1, 2, 3, 4])
numbers.iterator() >walk> walk.next() >> walk.remove() >> Println(walk.next()) >>
numbers.add(5) >> (walk.next() ; numbers)
{-
OUTPUT:
2
Error: the collection has been changed
[2, 3, 4, 5]
-}
{-
TYPE: accepted
-}
