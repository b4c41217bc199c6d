-- Chance, counting, arrays and locks.

-- A random integer from 0 up to but without a bound; with no bound, any 32-bit integer.
import site Random = "orc.lib.util.Random"

-- A random decimal from 0 up to but without 1.
import site URandom = "orc.lib.util.URandom"

-- A random identifier of 36 characters.
import site UUID = "orc.lib.util.UUID"

-- The name and version of this implementation.
import site OrcVersion = "orc.lib.util.OrcVersion"

-- Publishes the integers from `low` up to but without `high`, in no fixed order.
def for(Integer, Integer) :: Integer
def for(low, high) = Ift(low <: high) >> (low | for(low + 1, high))

-- Publishes the integers from 0 up to but without `high`, in no fixed order.
def upto(Integer) :: Integer
def upto(high) = for(0, high)

-- Publishes `signal` this many times.
def signals(Integer) :: Signal
def signals(count) = for(0, count) >> signal

-- The contents of an array, as a list.
def arrayToList[A](Array[A]) :: List[A]
def arrayToList(array) =
  def gather(Integer, List[A]) :: List[A]
  def gather(i, later) = if i <: 0 then later else array(i).read() >item> gather(i - 1, item : later)
  gather(array.length.read() - 1, [])

-- A new array that holds the items of a list.
def listToArray[A](List[A]) :: Array[A]
def listToArray(items) =
  def store(Array[A], Integer, List[A]) :: Array[A]
  def store(array, i, item : rest) = array(i).write(item) >> store(array, i + 1, rest)
  def store(array, _, []) = array
  store(Array[A](length(items)), 0, items)

-- Sets each element to `entry` of its index, in parallel, and gives the array when all the calls have ended.
def fillArray[A](Array[A], lambda(Integer) :: A) :: Array[A]
def fillArray(array, entry) = upto(array.length.read()) >i> array(i).write(entry(i)) >> stop ; array

-- A new array with the elements from `low` up to but without `high`.
def sliceArray[A](Array[A], Integer, Integer) :: Array[A]
def sliceArray(array, low, high) =
  def copyFrom(Integer, Array[A]) :: Bot
  def copyFrom(i, slice) =
    if i <: high then array(i).read() >item> slice(i - low).write(item) >> copyFrom(i + 1, slice) else stop
  Array[A](high - low) >slice> (copyFrom(low, slice) ; slice)

-- Publishes the first `count` values of a task as they come, and then kills it.
def takePubs[A](Integer, lambda() :: A) :: A
def takePubs(0, _) = stop
def takePubs(count, task) =
  val results = Channel[A]()
  val enough = Cell[Signal]()
  def produce() = task() >result> results.put(result) >> stop ; results.closeD()
  def relay(Integer) :: A
  def relay(wanted) =
    if wanted :> 0 then results.get() >result> (result | relay(wanted - 1)) else enough.write(signal) >> stop
  if count <: 0 then Error("cannot take " + count + " publications")
  else relay(count) | (stop << produce() | enough.read())

-- Holds a lock while a task runs, up to its first publication or its halt, and gives that publication.
def withLock[A](Semaphore, lambda() :: A) :: A
def withLock(lock, task) = lock.acquire() >> ((result ; signal) >> lock.release() >> result <result< task())

-- The task that runs another under `withLock`.
def synchronized[A](Semaphore, lambda() :: A) :: lambda() :: A
def synchronized(lock, task) = lambda() = withLock[A](lock, task)
