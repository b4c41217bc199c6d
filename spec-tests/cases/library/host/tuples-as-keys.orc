{- Tuples are keys by their contents, and a queue can have the reverse order. -}
import class HashSet = "java.util.HashSet"
import class PriorityQueue = "java.util.PriorityQueue"
import class Collections = "java.util.Collections"

val seen = HashSet[(Integer, Integer)]()
val greatest = PriorityQueue[Integer](Collections.reverseOrder())
#
(upto(3) >x> upto(3) >y> Ift(seen.add((min(x, y), max(x, y)))) >> greatest.add(x * y) >> stop) ;
seen.size() >size> greatest.poll() >first> (size, first, greatest.poll())
{-
OUTPUT:
(6, 4, 2)
-}
{-
TYPE: (Integer, Integer, Integer)
-}
