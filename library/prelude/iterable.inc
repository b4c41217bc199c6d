-- Host collections.

-- `Iterable[A]`: anything with an iterator, such as a host collection or an `Intervals`.
import class Iterable = "java.lang.Iterable"

-- `JavaList[A]`: the mutable lists of the host, `java.util.List`.
import class JavaList = "java.util.List"

-- A new `java.util.LinkedList`, empty or with the items of a host collection.
import class JavaLinkedList = "java.util.LinkedList"

-- A site that gives the next item of an iterable on each call, and halts when none is left.
import site IterableToStream = "orc.lib.util.IterableToStream"

-- The items of an iterable, in its order, as a list.
def iterableToList[A](Iterable[A]) :: List[A]
def iterableToList(iterable) =
  def drain(lambda() :: A, List[A]) :: List[A]
  def drain(next, seen) = (next() >item> Some(item) ; None()) >answer> keep(next, answer, seen)
  def keep(lambda() :: A, Option[A], List[A]) :: List[A]
  def keep(next, Some(item), seen) = drain(next, item : seen)
  def keep(_, None(), seen) = reverse(seen)
  IterableToStream[A](iterable) >next> drain(next, [])

-- A new `JavaLinkedList` that holds the items of a list.
def listToJavaList[A](List[A]) :: JavaList[A]
def listToJavaList(items) =
  def extend(JavaList[A], List[A]) :: JavaList[A]
  def extend(host, item : rest) = host.add(item) >> extend(host, rest)
  def extend(host, []) = host
  extend(JavaLinkedList[A](), items)
