{- Host classes inherit as in Java, and hold null. Strings and numbers are Objects. -}
import class Object = "java.lang.Object"
import class ArrayList = "java.util.ArrayList"
import class Queue = "java.util.Queue"
import type Collection = "java.util.Collection"

def count[E](items :: Collection[E]) = if items = null then 0 else items.size()
def show(thing :: Object) = thing.toString()
val queue = JavaLinkedList[String]() :: Queue[String]
val mixed = ArrayList[Object]()

queue.offer("a") >> mixed.add(1) >> mixed.add("b") >> mixed.add(queue) >>
(count(queue), count(mixed), count[Top](null), show(mixed), show(2.5))
{-
OUTPUT:
(1, 3, 0, "[1, b, [a]]", "2.5")
-}
{-
TYPE: (Integer, Integer, Integer, String, String)
-}
