-- The library of Orc 0.9.8.

include "dialects/common.inc"

import type Buffer = "orc.lib.state.types.BufferType"
import type BoundedBuffer = "orc.lib.state.types.BoundedBufferType"
import type SyncChannel = "orc.lib.state.types.SyncChannelType"
import type Set = "java.util.Set"
import type Map = "java.util.Map"

import site Buffer = "orc.lib.state.Buffer"
import site BoundedBuffer = "orc.lib.state.BoundedBuffer"
import site Set = "orc.lib.state.Set"
import site Map = "orc.lib.state.Map"
import site Record = "orc.lib.state.Record"
import site Prompt = "orc.lib.util.Prompt"

-- Today's `cfold`, which the one below hides.
def foldInAnyOrder(combine, items) = cfold(combine, items)

import site EpochTime = "orc.lib.time.EpochTime"

def realTimeSite() :: lambda() :: Integer
def realTimeSite() = EpochTime

-- Whatever a clock wakes records the time first, for those who read that clock from outside it.
def Ltimer(Integer) :: Signal
def Ltimer(units) = awaitLogicalDelay(units) >(now, _, record)> record.write(now)

def logicalTimeSite() :: lambda() :: Integer
def logicalTimeSite() = logicalNow() >(_, _, record)> (def time() = record.read() # time)

def withLtimer[A](lambda() :: A) :: A
def withLtimer(task) = Vclock(LogicalTimeOrder) >> startLogicalClock() >> task()

-- These two have one type parameter more than today.

def ignore[A, B](lambda() :: B) :: lambda(A) :: B
def ignore(task) = lambda(_) = task()

def joinMap[A, B](lambda(A) :: B, List[A]) :: Signal
def joinMap(function, items) = map[A, B](function, items) >> signal

def IArray[A](Integer, lambda(Integer) :: A) :: lambda(Integer) :: A
def IArray(size, entry) =
  Array[A](size) >array> joinMap(lambda(i) = array.set(i, entry(i)), range(0, size)) >> array.get

def fillArray[A](Array[A], lambda(Integer) :: A) :: Array[A]
def fillArray(array, entry) = upto(array.length()) >i> array.set(i, entry(i)) >> stop ; array

-- A caller that prunes this races with the release. The detour of each result lets the release go first
-- in a default run, as it did in the original.
def withLock[A](Semaphore, lambda() :: A) :: A
def withLock(lock, task) =
  val results = Buffer[A]()
  def produce() = task() >result> results.put(result) >> stop ; lock.release() >> results.closenb() >> stop
  lock.acquire() >> (produce() | repeat(results.get) >result> Let(result) >passed> Let(passed))

-- Here a call that matches no clause is an error. So the functions that are silent on `[]` need a clause
-- for it, and those that refuse a list must do so once, by a clause of their own.

def each[A](List[A]) :: A
def each(item : rest) = item | each(rest)
def each([]) = stop

def fork[A](List[lambda() :: A]) :: A
def fork(tasks) = each(tasks) >task> task()

def forkMap[A, B](lambda(A) :: B, List[A]) :: B
def forkMap(function, items) = each(items) >item> function(item)

def alt[A](List[lambda() :: A]) :: A
def alt(tasks) = altMap[lambda() :: A, A](lambda(task) = task(), tasks)

def altMap[A, B](lambda(A) :: B, List[A]) :: B
def altMap(function, item : rest) = function(item) ; altMap[A, B](function, rest)
def altMap(_, []) = stop

def append[A](List[A], List[A]) :: List[A]
def append(item : rest, back) = item : append(rest, back)
def append([], back) = back

def foldr[A, B](lambda(A, B) :: B, B, List[A]) :: B
def foldr(combine, start, item : rest) = combine(item, foldr[A, B](combine, start, rest))
def foldr(_, start, []) = start

def filter[A](lambda(A) :: Boolean, List[A]) :: List[A]
def filter(test, item : rest) =
  val kept = filter[A](test, rest)
  if test(item) then item : kept else kept
def filter(_, []) = []

def concat[A](List[List[A]]) :: List[A]
def concat(lists) = foldr[List[A], List[A]](lambda(front, back) = append(front, back), [], lists)

def init[A](List[A]) :: List[A]
def init(_ : _ as items) = reverse(tail(reverse(items)))

def last[A](List[A]) :: A
def last(_ : _ as items) = head(reverse(items))

def foldl1[A](lambda(A, A) :: A, List[A]) :: A
def foldl1(combine, first : rest) = foldl[A, A](combine, first, rest)

def foldr1[A](lambda(A, A) :: A, List[A]) :: A
def foldr1(combine, _ : _ as items) = foldr[A, A](combine, last(items), init(items))

def minimum[A](List[A]) :: A
def minimum(first : rest) = foldl[A, A](min, first, rest)

def maximum[A](List[A]) :: A
def maximum(first : rest) = foldl[A, A](max, first, rest)

def cfold[A](lambda(A, A) :: A, List[A]) :: A
def cfold(combine, _ : _ as items) = foldInAnyOrder(combine, items)
def cfold(_, []) = stop
