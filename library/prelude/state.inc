-- Options, pairs, tables, and the sites that hold state.

-- `Option[A]`: a value of type `A`, or none.
import type Option = "orc.lib.builtin.structured.OptionType"

-- `Cell[A]`: a place that is written once.
import type Cell = "orc.lib.state.types.CellType"

-- `Ref[A]`: a place that can be written again.
import type Ref = "orc.lib.state.types.RefType"

-- A stock of permits.
import type Semaphore = "orc.lib.state.types.SemaphoreType"

-- `Channel[A]`: a queue of any length.
import type Channel = "orc.lib.state.types.ChannelType"

-- `BoundedChannel[A]`: a queue with a fixed number of slots.
import type BoundedChannel = "orc.lib.state.types.BoundedChannelType"

-- `Array[A]`: a fixed number of references, indexed from 0.
import type Array = "orc.lib.state.types.ArrayType"

-- A count whose return to zero can be awaited.
import type Counter = "orc.lib.state.types.CounterType"

-- `Interval[A]`: a half-open range of ordered values.
import type Interval = "orc.lib.state.types.IntervalType"

-- `Intervals[A]`: a set of disjoint intervals.
import type Intervals = "orc.lib.state.types.IntervalsType"

-- The option that holds a value; also a pattern.
import site Some = "orc.lib.builtin.structured.SomeSite"

-- The option that holds nothing; also a pattern.
import site None = "orc.lib.builtin.structured.NoneSite"

-- Makes an empty cell, whose readers wait for its one write.
import site Cell = "orc.lib.state.Cell"

-- Makes a reference, with or without a first value.
import site Ref = "orc.lib.state.Ref"

-- Makes a semaphore with this many permits.
import site Semaphore = "orc.lib.state.Semaphore"

-- Makes an empty channel, whose writers never wait.
import site Channel = "orc.lib.state.Channel"

-- Makes a channel with this many slots, whose writers wait while it is full.
import site BoundedChannel = "orc.lib.state.BoundedChannel"

-- Makes an array of this size, full of `null`, or of the zero of a named primitive type.
import site Array = "orc.lib.state.JavaArray"

-- Makes a counter that starts at the given number, or at zero.
import site Counter = "orc.lib.state.Counter"

-- Makes a dictionary, in which every field name is a reference, empty at first.
import site Dictionary = "orc.lib.state.Dictionary"

-- The interval from a start up to, but without, an end.
import site Interval = "orc.lib.state.Interval"

-- The empty set of intervals.
import site Intervals = "orc.lib.state.Intervals"

-- Reads a reference; written `place?`.
def (?)[A](Ref[A]) :: A
def (?)(place) = place.read()

-- Writes a reference; written `place := value`.
def (:=)[A](Ref[A], A) :: Signal
def (:=)(place, value) = place.write(value)

-- Exchanges the contents of two references. This is not atomic.
def swap[A](Ref[A], Ref[A]) :: Signal
def swap(left, right) =
  val fromLeft = left.read()
  val fromRight = right.read() #
  (fromLeft, fromRight) >> (left.write(fromRight), right.write(fromLeft)) >> signal

-- Computes `entry(0)` to `entry(size - 1)` in parallel, then gives the function that looks them up.
def Table[A](Integer, lambda(Integer) :: A) :: lambda(Integer) :: A
def Table(size, entry) =
  import site ListToTable = "orc.lib.builtin.structured.ListToTable"
  def entriesFrom(Integer) :: List[A]
  def entriesFrom(i) = if i <: size then entry(i) : entriesFrom(i + 1) else []
  if size >= 0 then ListToTable[A](entriesFrom(0)) else Error("a Table cannot have the size " + size)

-- The first of a pair.
def fst[A, B]((A, B)) :: A
def fst((first, _)) = first

-- The second of a pair.
def snd[A, B]((A, B)) :: B
def snd((_, second)) = second
